declare module 'unorm' {
  const unorm: Record<'nfc' | 'nfd', (text: string) => string>;
  export default unorm;
}
