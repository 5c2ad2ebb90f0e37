/** The C++ that watches a program: it replaces `new`, `delete` and `malloc`, and reports on stderr. */

/** Freed memory stays poisoned until this much more has been freed. */
const QUARANTINE_BYTES = 4 * 2 ** 20;

/** `space` names its namespace and marks its reports. `seal` is printed only when all is well. */
export function runtime(space: string, seal: string, checks: number): string {
  return String.raw`#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <new>
#if defined(__SANITIZE_ADDRESS__)
#define ${space}_asan
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ${space}_asan
#endif
#endif
namespace ${space} {
using std::size_t;
static int current = -1;
static bool finished;
static int held[${checks} + 1];

[[noreturn]] static void fail(const char* how) {
  std::fprintf(stderr, "\n${space} failed %d %s\n", current, how);
  std::_Exit(1);
}
static void begin(int check) {
  current = check;
  std::fprintf(stderr, "\n${space} begins %d\n", check);
}

#ifdef __wasm__
void* acquire(size_t) __asm__("malloc");
void* resize(void*, size_t) __asm__("realloc");
void release(void*) __asm__("free");
#else
static void* acquire(size_t size) { return std::malloc(size); }
static void release(void* pointer) { std::free(pointer); }
#endif

enum Form : unsigned { none, single = 0x51a61e01, array = 0xa44a7102, plain = 0xc3a11003, freed = 0xf4eed004 };
struct alignas(16) Block { void* base; Block* next; size_t size; int check; Form form; };
constexpr size_t unsized = ~size_t(0);
#ifdef ${space}_asan
// AddressSanitizer sees more than poison does, if it is given the memory back.
constexpr size_t guard = 0;
static void retire(Block* block) { release(block->base); }
static void drain(size_t) {}
#else
constexpr size_t guard = 8;
static Block *oldest, *newest;
static size_t resting;
static void drain(size_t keep) {
  while (resting > keep) {
    Block* block = oldest;
    auto* bytes = reinterpret_cast<unsigned char*>(block + 1);
    if (bytes[0] != 0xdd || __builtin_memcmp(bytes, bytes + 1, block->size) != 0) fail("stale");
    oldest = block->next;
    resting -= sizeof(Block) + block->size;
    block->form = none;
    release(block->base);
  }
}
static void retire(Block* block) {
  __builtin_memset(static_cast<void*>(block + 1), 0xdd, block->size + guard);
  (oldest ? newest->next : oldest) = block;
  newest = block;
  resting += sizeof(Block) + block->size;
  drain(${QUARANTINE_BYTES});
}
#endif

static void* take(size_t size, size_t align, Form form, bool required) {
  size_t slack = align > alignof(Block) ? align : 0;
  void* base = size < unsized / 2 ? acquire(sizeof(Block) + slack + size + guard) : nullptr;
  if (!base && required) fail("memory");
  if (!base) return nullptr;
  char* bytes = static_cast<char*>(base) + sizeof(Block);
  if (slack) bytes += -reinterpret_cast<size_t>(bytes) % align;
  reinterpret_cast<Block*>(bytes)[-1] = Block{base, nullptr, size, current, form};
  __builtin_memset(bytes, 0xcd, size + guard);
  ++held[current + 1];
  return bytes;
}
static void give(void* pointer, size_t size, Form form) {
  if (!pointer) return;
  // A pointer read from freed memory: its owner is being destroyed again.
  if (static_cast<unsigned>(reinterpret_cast<size_t>(pointer)) == 0xdddddddd) fail("twice");
  if (reinterpret_cast<size_t>(pointer) % alignof(Block)) fail("mismatch");
  Block* block = static_cast<Block*>(pointer) - 1;
  if (block->form == freed) fail("twice");
  if (block->form != form) fail("mismatch");
  if (size != unsized && size != block->size) fail("size");
  if (__builtin_memcmp(static_cast<char*>(pointer) + block->size, "\xcd\xcd\xcd\xcd\xcd\xcd\xcd\xcd", guard) != 0)
    fail("overrun");
  block->form = freed;
  --held[block->check + 1];
  retire(block);
}

// Made first and so destroyed last: what a static object holds until its end is no leak.
static struct Auditor {
  ~Auditor() {
    if (!finished) return;
    drain(0);
    for (current = 0; current < ${checks}; ++current)
      if (held[current + 1] != 0) fail("leak");
    std::fprintf(stderr, "\n${seal}\n");
  }
} auditor __attribute__((init_priority(101)));
}
${cAllocation(space)}${operators(space, "", "single")}${operators(space, "[]", "array")}`;
}

/** Natively the sanitizers watch `malloc`. What the C library allocates itself, as `strdup` does, is not counted. */
function cAllocation(space: string): string {
  const renamed = ["malloc", "calloc", "realloc", "free"].map(
    (name) => `#pragma redefine_extname ${name} ${space}_${name}`,
  );
  return `#ifdef __wasm__
${renamed.join("\n")}
namespace ${space} {
static bool watched(void* pointer) {
  Form form = pointer ? static_cast<Block*>(pointer)[-1].form : plain;
  return form == single || form == array || form == plain || form == freed;
}
extern "C" void* ${space}_malloc(size_t size) { return take(size, 0, plain, false); }
extern "C" void ${space}_free(void* pointer) { watched(pointer) ? give(pointer, unsized, plain) : release(pointer); }
extern "C" void* ${space}_calloc(size_t count, size_t size) {
  void* bytes = __builtin_mul_overflow(count, size, &size) ? nullptr : take(size, 0, plain, false);
  return bytes ? __builtin_memset(bytes, 0, size) : nullptr;
}
extern "C" void* ${space}_realloc(void* pointer, size_t size) {
  if (!watched(pointer)) return resize(pointer, size);
  void* bytes = take(size, 0, plain, false);
  if (!bytes || !pointer) return bytes;
  size_t old = static_cast<Block*>(pointer)[-1].size;
  __builtin_memcpy(bytes, pointer, old < size ? old : size);
  give(pointer, unsized, plain);
  return bytes;
}
}
#endif
`;
}

function operators(space: string, brackets: string, form: string): string {
  const aligned = ", std::align_val_t align";
  const nothrow = ", const std::nothrow_t&";
  const sized = ", std::size_t size";
  const news = ["", aligned, nothrow, aligned + nothrow].map((more) => {
    const required = !more.includes(nothrow);
    const align = more.includes(aligned) ? "static_cast<std::size_t>(align)" : "0";
    const body = `return ${space}::take(size, ${align}, ${space}::${form}, ${String(required)});`;
    return `void* operator new${brackets}(std::size_t size${more})${required ? "" : " noexcept"} { ${body} }\n`;
  });
  const deletes = ["", sized, aligned, sized + aligned, nothrow, aligned + nothrow].map((more) => {
    const body = `${space}::give(pointer, ${more.includes(sized) ? "size" : `${space}::unsized`}, ${space}::${form});`;
    return `void operator delete${brackets}(void* pointer${more}) noexcept { ${body} }\n`;
  });
  return [...news, ...deletes].join("");
}
