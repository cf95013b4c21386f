import { IRI } from 'iri-url';
import { checkParseCase, checkSetterCase, passesHostCase } from '../../conformance/wpt.js';

const failuresOf = (cases, checkCase) =>
  cases.filter((entry) => {
    try {
      checkCase(IRI, entry);
      return false;
    } catch {
      return true;
    }
  });

function isChangedByToURL({ href }) {
  try {
    return new IRI(href).toURL().href !== href;
  } catch {
    return true;
  }
}

export default ({ parsing, setters, hosts }) => ({
  parsing: failuresOf(parsing, checkParseCase),
  setters: failuresOf(setters, checkSetterCase),
  hosts: hosts.filter((entry) => !passesHostCase(IRI, entry)),
  toURL: parsing.filter((entry) => !entry.failure && isChangedByToURL(entry)),
});
