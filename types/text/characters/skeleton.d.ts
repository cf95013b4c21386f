/**
 * A key that texts which look alike share (UTS #39 §4). It is for comparing, not for showing.
 * Letter case counts, so lower it first where names ignore it.
 *
 * @throws {TypeError} past 64 Ki UTF-16 units.
 * @example
 * skeleton('p\u0430yp\u04301'); // 'paypal'
 */
export declare function skeleton(text: string): string;
/**
 * Whether two names look alike, as a publisher should ask before adding one (draft §4.4).
 *
 * @example
 * areConfusable('modern', 'rnodern'); // true
 * areConfusable('resume', 'résumé'); // false
 */
export declare function areConfusable(a: string, b: string): boolean;
