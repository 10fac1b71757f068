export interface DecodedText {
  /** Without a byte-order mark, and with `\n` line ends. */
  text: string
  /** True when the bytes are not Unicode, so that Windows-1252 was assumed. */
  guessed: boolean
}

const SAMPLE_LENGTH = 4096

/** The one place where a user's bytes become text. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes)
  const text = decode(bytes, encoding)
  if (text.includes('\0')) throw new Error('It is not text in UTF-8, UTF-16 or Windows-1252.')
  return { text: withLineFeeds(text), guessed: encoding === 'windows-1252' }
}

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error(whyInvalid(bytes, encoding), { cause })
  }
}

function whyInvalid(bytes: Uint8Array, encoding: string): string {
  const problem = `It holds bytes that are not valid ${encoding.toUpperCase()}`
  // A stream may stop within a character.
  return isValid(bytes, encoding, { stream: true })
    ? `${problem}; it may be cut short.`
    : `${problem}. It may be in another encoding, such as GBK or Shift JIS: save it as UTF-8.`
}

function detectEncoding(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]) => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(0xff, 0xfe)) return 'utf-16le'
  if (startsWith(0xfe, 0xff)) return 'utf-16be'
  return unmarkedUtf16(bytes.subarray(0, SAMPLE_LENGTH)) ?? utf8OrLegacy(bytes)
}

/** In UTF-16, every space, digit and Latin letter has a zero byte, always on the same side. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zerosAt = (side: number) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  const enough = sample.length / 32
  if (odd > enough && odd > even * 8) return 'utf-16le'
  if (even > enough && even > odd * 8) return 'utf-16be'
}

/** Legacy text hardly ever forms a UTF-8 sequence, so mostly valid UTF-8 is damaged UTF-8. */
function utf8OrLegacy(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes)
  const count = (pattern: RegExp) => text.length - text.replace(pattern, '').length
  const mostlyValid = count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g)
  return mostlyValid || isValid(bytes, 'utf-8') ? 'utf-8' : 'windows-1252'
}

function isValid(bytes: Uint8Array, encoding: string, options?: TextDecodeOptions): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, options)
    return true
  } catch {
    return false
  }
}
