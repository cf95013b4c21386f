export default async function () {
  String.prototype.normalize = function () {
    return `${this}`;
  };
  const { toIRI } = await import('iri-url');
  const convert = async () => toIRI('/%C3%A9/e%CC%81');
  const before = await convert().catch((error) => error.message);
  await import('iri-url/unorm');
  return { before, after: await convert() };
}
