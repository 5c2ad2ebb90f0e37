/** The C++ that tracks a program's memory: it replaces `new`, `delete` and `malloc`, and reports what it finds. */
import { EVENTS } from "./harness-report.js";
import { REPORT_MODULE } from "./sandbox.js";

/** Freed memory stays poisoned until this much more has been freed. */
const QUARANTINE_BYTES = 4 * 2 ** 20;

/**
 * `prefix` names the namespace, and `reportFunction` the import that takes the reports. WebAssembly can call a function
 * only by its name or through an address that some code has taken, so nothing here may take the address of a function
 * that reports a check as begun or finished.
 */
export function runtime(prefix: string, reportFunction: string, checks: number): string {
  return String.raw`#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <new>
#if defined(__SANITIZE_ADDRESS__)
#define ${prefix}_asan
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ${prefix}_asan
#endif
#endif
namespace ${prefix} {
using std::size_t;
static int current = -1;
static int live_blocks[${checks} + 1];

enum class Event { ${EVENTS.join(", ")} };
#ifdef __wasm__
__attribute__((import_module("${REPORT_MODULE}"), import_name("${reportFunction}"))) void report(Event, int check);
#else
static void report(Event event, int check) { std::fprintf(stderr, "\n${reportFunction} %d %d\n", int(event), check); }
#endif
[[noreturn]] static void fail(Event how) {
  report(how, current);
  std::_Exit(1);
}
static void begin(int check) {
  current = check;
  report(Event::begun, check);
}
static bool finished;
static void finish() {
  finished = true;
  report(Event::finished, current);
}

#ifdef __wasm__
void* raw_malloc(size_t) __asm__("malloc");
void* raw_realloc(void*, size_t) __asm__("realloc");
void raw_free(void*) __asm__("free");
#else
static void* raw_malloc(size_t size) { return std::malloc(size); }
static void raw_free(void* pointer) { std::free(pointer); }
#endif

enum Form : unsigned { none, single = 0x51a61e01, array = 0xa44a7102, plain = 0xc3a11003, freed = 0xf4eed004 };
struct alignas(16) Block { void* base; Block* next; size_t size; int check; Form form; };
constexpr size_t unsized = ~size_t(0);
#ifdef ${prefix}_asan
// Memory is freed at once here, since AddressSanitizer catches more than the quarantine does.
constexpr size_t guard = 0;
static void quarantine(Block* block) { raw_free(block->base); }
static void drain(size_t) {}
#else
constexpr size_t guard = 8;
static Block *oldest, *newest;
static size_t quarantined_bytes;
static void drain(size_t keep) {
  while (quarantined_bytes > keep) {
    Block* block = oldest;
    auto* bytes = reinterpret_cast<unsigned char*>(block + 1);
    if (bytes[0] != 0xdd || __builtin_memcmp(bytes, bytes + 1, block->size) != 0) fail(Event::stale);
    oldest = block->next;
    quarantined_bytes -= sizeof(Block) + block->size;
    block->form = none;
    raw_free(block->base);
  }
}
static void quarantine(Block* block) {
  __builtin_memset(static_cast<void*>(block + 1), 0xdd, block->size + guard);
  (oldest ? newest->next : oldest) = block;
  newest = block;
  quarantined_bytes += sizeof(Block) + block->size;
  drain(${QUARANTINE_BYTES});
}
#endif

static void* allocate(size_t size, size_t align, Form form, bool required) {
  size_t padding = align > alignof(Block) ? align : 0;
  void* base = size < unsized / 2 ? raw_malloc(sizeof(Block) + padding + size + guard) : nullptr;
  if (!base && required) fail(Event::memory);
  if (!base) return nullptr;
  char* bytes = static_cast<char*>(base) + sizeof(Block);
  if (padding) bytes += -reinterpret_cast<size_t>(bytes) % align;
  reinterpret_cast<Block*>(bytes)[-1] = Block{base, nullptr, size, current, form};
  __builtin_memset(bytes, 0xcd, size + guard);
  ++live_blocks[current + 1];
  return bytes;
}
static void deallocate(void* pointer, size_t size, Form form) {
  if (!pointer) return;
  // This pointer was read from freed memory, so its owner is being destroyed a second time.
  if (static_cast<unsigned>(reinterpret_cast<size_t>(pointer)) == 0xdddddddd) fail(Event::twice);
  if (reinterpret_cast<size_t>(pointer) % alignof(Block)) fail(Event::mismatch);
  Block* block = static_cast<Block*>(pointer) - 1;
  if (block->form == freed) fail(Event::twice);
  if (block->form != form) fail(Event::mismatch);
  if (size != unsized && size != block->size) fail(Event::size);
  if (__builtin_memcmp(static_cast<char*>(pointer) + block->size, "\xcd\xcd\xcd\xcd\xcd\xcd\xcd\xcd", guard) != 0)
    fail(Event::overrun);
  block->form = freed;
  --live_blocks[block->check + 1];
  quarantine(block);
}

// This object is constructed first and destroyed last, so memory that a static object frees is not a leak.
static struct FinalCheck {
  ~FinalCheck() {
    if (!finished) return;
    drain(0);
    for (current = 0; current < ${checks}; ++current)
      if (live_blocks[current + 1] != 0) fail(Event::leak);
    report(Event::clean, -1);
  }
} final_check __attribute__((init_priority(101)));
}
${cAllocation(prefix)}${operators(prefix, "", "single")}${operators(prefix, "[]", "array")}`;
}

/** Natively the sanitizers watch `malloc`. What the C library allocates itself, as `strdup` does, is not counted. */
function cAllocation(prefix: string): string {
  const renamed = ["malloc", "calloc", "realloc", "free"].map(
    (name) => `#pragma redefine_extname ${name} ${prefix}_${name}`,
  );
  return `#ifdef __wasm__
${renamed.join("\n")}
namespace ${prefix} {
static bool is_tracked(void* pointer) {
  Form form = pointer ? static_cast<Block*>(pointer)[-1].form : plain;
  return form == single || form == array || form == plain || form == freed;
}
extern "C" void* ${prefix}_malloc(size_t size) { return allocate(size, 0, plain, false); }
extern "C" void ${prefix}_free(void* pointer) { is_tracked(pointer) ? deallocate(pointer, unsized, plain) : raw_free(pointer); }
extern "C" void* ${prefix}_calloc(size_t count, size_t size) {
  void* bytes = __builtin_mul_overflow(count, size, &size) ? nullptr : allocate(size, 0, plain, false);
  return bytes ? __builtin_memset(bytes, 0, size) : nullptr;
}
extern "C" void* ${prefix}_realloc(void* pointer, size_t size) {
  if (!is_tracked(pointer)) return raw_realloc(pointer, size);
  void* bytes = allocate(size, 0, plain, false);
  if (!bytes || !pointer) return bytes;
  size_t old = static_cast<Block*>(pointer)[-1].size;
  __builtin_memcpy(bytes, pointer, old < size ? old : size);
  deallocate(pointer, unsized, plain);
  return bytes;
}
}
#endif
`;
}

function operators(prefix: string, brackets: string, form: string): string {
  const aligned = ", std::align_val_t align";
  const nothrow = ", const std::nothrow_t&";
  const sized = ", std::size_t size";
  const news = ["", aligned, nothrow, aligned + nothrow].map((more) => {
    const required = !more.includes(nothrow);
    const align = more.includes(aligned) ? "static_cast<std::size_t>(align)" : "0";
    const body = `return ${prefix}::allocate(size, ${align}, ${prefix}::${form}, ${String(required)});`;
    return `void* operator new${brackets}(std::size_t size${more})${required ? "" : " noexcept"} { ${body} }\n`;
  });
  const deletes = ["", sized, aligned, sized + aligned, nothrow, aligned + nothrow].map((more) => {
    const body = `${prefix}::deallocate(pointer, ${more.includes(sized) ? "size" : `${prefix}::unsized`}, ${prefix}::${form});`;
    return `void operator delete${brackets}(void* pointer${more}) noexcept { ${body} }\n`;
  });
  return [...news, ...deletes].join("");
}
