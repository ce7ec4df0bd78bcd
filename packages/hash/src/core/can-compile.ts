/** Builds for browsers have can-compile.browser.ts in this file's place, and drop what it guards. */
export const CAN_COMPILE: boolean = true;
