// Names of standards hold digits, and are no ids.
const STANDARD =
  /(sha|iso|rfc|utf|base|md|crc|aes|rsa|hs|rs|es|ed|x|p|e|h|u?int|float)[_-]?(8|16|32|64|128|164|256|264|265|384|509|512|639|3166|3339|4217|8601|25519)(?!\d)/gi;

const ID_FORMS = [
  // A number, date, time, IPv4 address or phone number. "+1" and "-1" are names of votes.
  /^(?![+-]\d$)[+-]?\(?\d[\d\s.:,/()+TZ-]*$/,
  /.@.+\.|:\/\/|^\/|^[\da-f]*:[\da-f]*:[\da-f:.]*$/i,
  /\d{3}|[_:-]\d\d$|\d.*[a-z].*\d.*[a-z].*\d/i,
  /^(?=.*\d)[\da-f]{7,}$|^[\da-f-]{16,}$/i,
  // Stripe's and its followers': a prefix, and letters of both cases at random.
  /^[a-z]+_(?=.*[A-Z].*[A-Z].*[A-Z].*[A-Z])(?=.*[a-z\d])[a-zA-Z\d]{10,}$/,
  /%[\da-f]{2}|\(\d+\)|^\d+\.|\.(com|org|net|edu|gov|io|dev|app|co|test|local)$/i,
  /^.{65}/s,
];

/** Words change case once each. A random token does so about every other letter. */
const isRandom = (text: string): boolean =>
  text.length >= 10 &&
  !text.includes(" ") &&
  (text.match(/[a-z][A-Z\d]|\d[a-zA-Z]|[A-Z]\d/g)?.length ?? 0) * 4 > text.length;

/** Whether an object's key is data, such as an id, a date or an address, and not a field's name. */
export function isIdKey(key: string): boolean {
  const rest = key.replace(STANDARD, "std");
  return ID_FORMS.some((form) => form.test(rest)) || isRandom(rest);
}

const WORD_WITH_DIGITS =
  /^(v\d[\d.]*((alpha|beta)\d*)?|oauth\d|[23]fa|s3|ec2|k8s|[a-z]1[018][a-z]|ipv[46]|b2[bc]|3ds?)$/i;

/** The same for a path's segment, where a digit or an escape is nearly always data. */
export function isIdSegment(segment: string): boolean {
  const words = segment.replace(STANDARD, "std").split(/[_-]/);
  if (
    words.every((word) => WORD_WITH_DIGITS.test(word) || /^[a-z]*$/.test(word)) &&
    !/^[a-f-]{16,}$/.test(segment)
  )
    return false;
  return isIdKey(segment) || /[\d%@\s=]|\P{ASCII}/u.test(segment);
}
