import fc from "fast-check";
import { expect, it } from "vitest";
import { convert } from "../../src/import/html/convert.js";
import { escapeHtml } from "../../src/import/html/source.js";
import { shown } from "./support.js";

const FENCE = "```";
const fenced = (code: string, language = "") => `${FENCE}${language}\n${code}\n${FENCE}`;

it.each([
  ["vector&lt;int&gt; or map<K, V> or set<int>", "vector<int> or map<K, V> or set<int>"],
  ["<div>a</div><div>b<br></div><div><br></div><div>c</div>", "a\\\nb\n\nc"],
  ["<b>bold </b><i>it</i> <code>a*b</code>", "**bold** *it* `a*b`"],
  ["<b>Note:</b>x", "Note:x"],
  ["<code>a`b</code>", "``a`b``"],
  ['<a href="https://example.org/a_(b)">x</a> <a href="javascript:f()">y</a>', "[x](https://example.org/a_%28b%29) y"],
  ["<ul><li>a<ol><li>b</li></ol></li><li>c<br>d</li></ul>", "- a\n    1. b\n- c\\\n  d"],
  ["<table><tr><th>a</th><th>b</th></tr><tr><td>1</td><td>2</td></tr></table>", "**a** | **b**\\\n1 | 2"],
  ["2<sup>10</sup> x<sub>i</sub> e<sup>n+1</sup>", "2¹⁰ x_i e^(n+1)"],
  ['a<span style="display: none">b</span><style>p{}</style><constructor>c</constructor>', "ac"],
  [
    '<pre><code class="language-python">if a:\n\tb  # *c*\n\n\nd</code></pre>',
    fenced("if a:\n\tb  # *c*\n\n\nd", "python"),
  ],
  [`<pre>${FENCE}</pre>`, `\`${fenced(FENCE)}\``],
  ["<code>int a;<br>&nbsp; f(a)</code>", fenced("int a;\n  f(a)")],
  ['<table><tr><td class="linenos"><pre>1</pre></td><td><pre>x</pre></td></tr></table>', fenced("x")],
  [
    "So:<div>struct A {</div><div>&nbsp; int* p;</div><div>};</div>Done.",
    `So:\n\n${fenced("struct A {\n  int* p;\n};")}\n\nDone.`,
  ],
  [`${FENCE}cpp<br>a<br>${FENCE}`, fenced("a", "cpp")],
  ['<p style="margin: 0px">def f():</p><p style="margin: 0px">&nbsp; go</p>', fenced("def f():\n  go")],
  ["a<br>&nbsp; b", "a\\\n\u00A0\u00A0b"],
  ["it is short;<br>it is safe;", "it is short;\\\nit is safe;"],
  ["'\\0' and T* and snake_case", "'\\0' and T* and snake_case"],
  ["a * b, T*p and _q_", "a * b, T\\*p and \\_q\\_"],
])("converts %s", (html, markdown) => {
  expect(convert(html).markdown).toBe(markdown);
});

const PIECES = [
  ..."*_`\\[]()<>!#-+=~&|:.1a é",
  "**",
  "__",
  "std::",
  "https://a.b",
  "&lt;",
  "a@b.c",
  "\n",
  "1. ",
  "<div>",
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(""));
const TAGS = ["span", "b", "i", "code", 'a href="https://example.org/"'];

it("shows any text as it was written, whatever its style", () => {
  const bare = (it: string) => it.replace(/\s/g, "");
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...TAGS), text), { maxLength: 4 }), (runs) => {
    const html = runs.map(([tag, it]) => `<${tag}>${escapeHtml(it).replaceAll("\n", "<br>")}</${tag.split(" ")[0]}>`);
    expect(bare(shown(convert(html.join("")).markdown))).toBe(bare(runs.map(([, it]) => it).join("")));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
