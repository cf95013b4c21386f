import { IRI } from 'iri-url';
import { checkParseCase, checkSetterCase, passesHostCase } from '../../conformance/wpt.js';
import { engineDiffersOn } from './own-url.js';

/** The cases for which `check` throws or gives `false`, each with the `code` of its error. */
function failuresOf(cases, check) {
  return cases.flatMap((entry) => {
    try {
      return check(IRI, entry) === false ? [entry] : [];
    } catch (error) {
      return [{ ...entry, code: error.code, problem: error.message }];
    }
  });
}

const keepsHref = (_, { href }) => new IRI(href).toURL().href === href;

export default ({ parsing, setters, hosts }) => {
  const parsed = parsing.filter(({ failure }) => !failure);
  return {
    parsing: failuresOf(parsing, checkParseCase),
    setters: failuresOf(setters, checkSetterCase),
    hosts: failuresOf(hosts, passesHostCase).map((entry) => ({
      ...entry,
      engineDiffers: engineDiffersOn(entry.input.replace(/[#/?\\]/g, encodeURIComponent)),
    })),
    toURL: failuresOf(parsed, keepsHref).map((entry) => ({
      ...entry,
      engineDiffers: engineDiffersOn(entry.hostname),
    })),
  };
};
