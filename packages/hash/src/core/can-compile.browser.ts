export const CAN_COMPILE: boolean = false;
