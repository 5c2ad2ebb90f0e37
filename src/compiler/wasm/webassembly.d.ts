/** The part of the WebAssembly global that is used here. TypeScript declares it only along with the DOM. */
declare namespace WebAssembly {
  const Module: {
    new (bytes: Uint8Array): object;
    imports(module: object): { module: string; name: string }[];
  };
  const Instance: new (
    module: object,
    imports: Record<string, Record<string, unknown>>,
  ) => { exports: { memory: Memory; _start: () => unknown; __stack_pointer?: { value: number } } };
  interface Memory {
    readonly buffer: ArrayBuffer;
  }
}
