const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Excel's serial number of an ISO date, and back, by JavaScript's calendar rather than ours. */
export const serialOf = (iso) => Date.parse(iso) / DAY + SERIAL_OF_1970;
export const dateOf = (serial) => new Date((serial - SERIAL_OF_1970) * DAY);
export const isoOf = (serial) => dateOf(serial).toISOString().slice(0, 10);
export const isWeekday = (serial) => dateOf(serial).getUTCDay() % 6 !== 0;
