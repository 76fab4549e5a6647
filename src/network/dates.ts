export interface DateParts {
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
}

// "--04-09" is ISO 8601's day in no particular year.
const CALENDAR = /^(?:(?<year>\d{4})|-(?=-))(?:-(?<month>\d\d)(?:-(?<day>\d\d))?)?$/;
const CLOCK = /^(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))?$/;

function numbers(pattern: RegExp, text: string): DateParts | undefined {
  const groups = pattern.exec(text)?.groups;
  return (
    groups && Object.fromEntries(Object.entries(groups).flatMap(([key, digits]) => (digits ? [[key, +digits]] : [])))
  );
}

function exists({ year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0 }: DateParts): boolean {
  // The calendar repeats every 400 years; this keeps early years clear of Date's two-digit rule.
  const lastDay = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
  return month >= 1 && month <= 12 && day >= 1 && day <= lastDay && hour < 24 && minute < 60 && second < 60;
}

/** The parts of an ISO 8601 year, month, day, time of day, or day with a time; nothing if it is none of them. */
export function parseDate(text: string): DateParts | undefined {
  const [first = "", second, ...rest] = text.trim().split("T");
  let parts = second === undefined ? (numbers(CALENDAR, first) ?? numbers(CLOCK, first)) : undefined;
  if (second !== undefined && rest.length === 0) {
    const [day, time] = [numbers(CALENDAR, first), numbers(CLOCK, second)];
    if (day?.day !== undefined && time) parts = { ...day, ...time };
  }
  return parts && exists(parts) ? parts : undefined;
}
