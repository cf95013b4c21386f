// The strong bidi classes, from Unicode's block layout and the engine's properties. A test holds
// them to a full table, which would come with bracket and mirror tables that we have no use for.

export const RTL_BLOCKS =
  '\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC\\u{10800}-\\u{10FFF}\\u{1E800}-\\u{1EFFF}';

// The marks, numbers and neutral signs in those blocks. N'Ko and Adlam digits are right-to-left.
const WEAK_IN_RTL_BLOCKS =
  '\\p{Mn}\\u0600-\\u0607\\u0609\\u060A\\u060C\\u060E\\u060F\\u0660-\\u066C\\u06DD\\u06DE\\u06E9' +
  '\\u06F0-\\u06F9\\u07F6-\\u07F9\\u0890\\u0891\\u08E2\\uFB29\\uFBC3-\\uFBD2\\uFD3E-\\uFD4F' +
  '\\uFD90\\uFD91\\uFDC8-\\uFDEF\\uFDFD-\\uFDFF\\u{1091F}\\u{10B39}-\\u{10B3F}\\u{10D30}-\\u{10D49}' +
  '\\u{10D6E}\\u{10E60}-\\u{10E7E}\\u{10ED0}-\\u{10ED8}\\u{1EEF0}\\u{1EEF1}';

/** Classes R and AL. */
export const RIGHT_TO_LEFT = new RegExp(`(?![${WEAK_IN_RTL_BLOCKS}])[${RTL_BLOCKS}]`, 'u');
