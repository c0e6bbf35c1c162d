// This module tells what kind of file a reader has opened, and reads it if it is a workbook.

import { sheetsOf } from "./workbook.js";
import { TooLong } from "./zip.js";

/** A file shows its kind within so many bytes. It is a judgement. */
const START_SIZE = 200;
/**
 * Each of these kinds has a caption that says what to do. An XLSX file with a password begins as XLS does.
 */
const REFUSED = {
  audit_is_xls: /^\xd0\xcf.\xe0/,
  audit_is_ods: /^PK[^]*opendocument\.spreadsheet/,
  audit_is_pdf: /^%PDF/,
  audit_is_xml: /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/,
};

/**
 * Returns the sheets of a workbook, or the key of a caption that says why the file is refused. It returns
 * neither for a file that may be text.
 * @param {Uint8Array} bytes
 * @param {number} mostCharacters
 * @returns {Promise<{sheets?: import("./workbook.js").Sheet[], refusal?: string}>}
 */
export async function opened(bytes, mostCharacters) {
  const start = String.fromCharCode(...bytes.subarray(0, START_SIZE).filter(Boolean));
  const [refusal] = Object.entries(REFUSED).find(([, pattern]) => pattern.test(start)) ?? [];
  if (refusal || !/^PK[^ -~]/.test(start)) return { refusal };
  try {
    const sheets = await sheetsOf(bytes, mostCharacters);
    return sheets?.length ? { sheets } : { refusal: sheets ? "nothing_to_check" : "audit_workbook" };
  } catch (error) {
    return { refusal: error instanceof TooLong ? "too_long" : "audit_damaged" };
  }
}
