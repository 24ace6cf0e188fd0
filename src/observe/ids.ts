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

function hasIdForm(text: string): boolean {
  const rest = text.replace(STANDARD, "std");
  return ID_FORMS.some((form) => form.test(rest)) || isRandom(rest);
}

// `image_48` and `user_48` have one form, so a measure is told by its word and its usual numbers.
const PIXELS =
  "(16|20|24|28|30|32|34|36|40|44|48|50|56|60|64|68|70|72|75|80|88|96|100|102|120|128|130|132|144|150|152|160|180|192|200|230|240|250|256|300|320|360|384|400|480|500|512|600|604|640|720|768|800|807|960|1024|1080|1200|1280|1440|1600|1920|2048|2160|2560|3840|4096)";
const MEASURES = [
  `(image|img|icon|avatar|photo|picture|thumb|thumbnail|logo|artwork|cover|banner|poster|preview|size|width|height)(_?url)?_?${PIXELS}(px)?`,
  `${PIXELS}x${PIXELS}`,
  "(144|240|360|480|720|1080|1440|2160)p",
  "(p|pct|percentile)_?(10|25|50|75|90|95|98|99|999)",
  "(top|last|past)_?(10|12|14|20|24|25|28|30|50|60|90|100|180|365)",
  "(100|120|180|200|360|365)_?(d|days?)",
  "(http|status)_?(20[0-6]|30[1-8]|4[01]\\d|42[29]|50[0-4])",
];
const MEASURE = new RegExp(`(?<=^|_)(${MEASURES.join("|")})(?=_|$)`, "g");

/** One way of joining words, where a token mixes them. */
const PLAIN_NAME = /^([a-z\d_-]+|[A-Z\d_]+|[a-z\d]*([A-Z][a-z]{2}[a-z\d]*)+)$/;

/** Whether a key's only number is a size or the like, as in `image_48` or `artworkUrl100`. */
function namesMeasure(key: string): boolean {
  const words = key.replace(/(?<=[a-z])(?=[A-Z])|(?<=\d)(?=[A-Z][a-z])|-/g, "_").toLowerCase();
  const rest = words.replace(MEASURE, "measure");
  // The rest must be plain words: a measure may be a part of a token or an address.
  return (
    rest !== words &&
    /^[a-z_]+$/.test(rest) &&
    PLAIN_NAME.test(key) &&
    !/[a-z]{16}/i.test(rest) &&
    !hasIdForm(key.replace(/\d+/g, ""))
  );
}

/**
 * Whether an object's key is data, such as an id, a date or an address, and not a field's name.
 *
 * A common size or measure, as in `image_48`, `48x48`, `1080p` or `percentile_95`, is part of a
 * field's name. Other numbered keys, such as `user_48`, are ids, and so is `image_48` in an object
 * that also has `image_47`. An object with more than 256 different keys is a record, whatever they
 * look like.
 */
export const isIdKey = (key: string): boolean => hasIdForm(key) && !namesMeasure(key);

/** The keys of one object that are data. Beside `image_47`, `image_48` is an id too. */
export function idKeysAmong(keys: string[]): Set<string> {
  const seriesOf = (key: string): string => key.replace(/\d+/g, "0");
  const suspects = keys.filter(hasIdForm);
  const idSeries = new Set(suspects.filter((key) => !namesMeasure(key)).map(seriesOf));
  return new Set(suspects.filter((key) => idSeries.has(seriesOf(key))));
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
  return hasIdForm(segment) || /[\d%@\s=]|\P{ASCII}/u.test(segment);
}
