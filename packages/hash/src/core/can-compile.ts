/**
 * Whether this build may generate code. Browser builds replace this file with
 * can-compile.browser.ts, so the bundler removes the code that the constant guards.
 */
export const CAN_COMPILE: boolean = true;
