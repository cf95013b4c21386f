import { IRI } from 'iri-url';

async function attempt(action) {
  try {
    return { result: await action() };
  } catch (error) {
    return { error: `${error.message}` };
  }
}

/**
 * Calls `use` with each address as a `URL`, as an `IRI` and by `toURL()`. `observe` says what
 * else came of the call.
 */
export async function attemptEachForm(addresses, use, observe = async () => ({})) {
  const outcomes = {};
  for (const [kind, address] of Object.entries(addresses)) {
    const forms = { url: new URL(address), iri: new IRI(address), toURL: new IRI(address).toURL() };
    outcomes[kind] = {};
    for (const [form, target] of Object.entries(forms)) {
      outcomes[kind][form] = { ...(await attempt(() => use(target))), ...(await observe()) };
    }
  }
  return outcomes;
}

/** Tries clients, each a scheme and a function, on the recorder, and adds what it received. */
export async function attemptClients(clients, { ports, paths }) {
  const observe = async () => ({
    heads: await (await fetch(`http://127.0.0.1:${ports.http}/log`)).json(),
  });
  const outcomes = {};
  for (const [name, [scheme, request]] of Object.entries(clients)) {
    const addresses = Object.entries(paths).map(([kind, path]) => [
      kind,
      `${scheme}://127.0.0.1:${ports[scheme]}${path}`,
    ]);
    const use = async (target) => void (await request(target));
    outcomes[name] = await attemptEachForm(Object.fromEntries(addresses), use, observe);
  }
  return outcomes;
}
