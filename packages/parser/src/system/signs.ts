// The signs between the sides of an equation or inequality, as sources of regular expressions.

/** `<`, `>=`, `≤`, `\leq` and their like. */
export const ORDER_SIGN = String.raw`(?:[<>]=?|[≤≥⩽⩾≦≧]|\\(?:[lg]eq(?:slant)?|[lg][et])(?![a-z]))`;

/** Those, and the signs for equal and unequal. */
export const SIGN = String.raw`(?:${ORDER_SIGN}|[=!]?=|≠|\\neq?(?![a-z]))`;

const ANY_SIGN = new RegExp(SIGN);

/** Whether a text is an equation or an inequality. */
export const hasSign = (text: string): boolean => ANY_SIGN.test(text);
