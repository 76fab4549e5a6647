// Good and bad requests in turn, for the server's tests and for scripts/soak-server.ts.

export interface Probe {
  path: string;
  /** A request with a body is a POST. */
  body?: string;
  type?: string;
  status: number;
}

const post = (name: string, body: unknown, status: number): Probe => ({
  path: `/api/${name}`,
  body: JSON.stringify(body),
  status,
});

/** Each round has names and words of its own, so that a cache without a bound would show. */
function round(n: number, maxBody: number): Probe[] {
  const input = {
    concept: "read",
    attributes: ["past"],
    agent: { name: `Reader ${n}` },
    object: { concept: "book", quantity: n },
  };
  const text = JSON.stringify(input);
  return [
    post("generate", { to: "en", input }, 200),
    post("generate", { to: "ja", style: "polite", alternatives: 2, input: text }, 200),
    post("generate", { to: "en", input: { concept: `blorf${n}`, agent: "he" } }, 200),
    post("generate", { to: "ja", input: `(s / sleep-01 :ARG0 (c / cat :quant ${n + 1}))` }, 200),
    post("convert", { input, as: n % 4 === 0 ? "svg" : "json" }, 200),
    post("trace", { to: n % 2 === 0 ? "en" : "ja", input }, 200),
    post("translate", { text: `彼は本を${n + 1}冊読んだ。` }, 200),
    { path: `/api/lookup?word=${n % 2 === 0 ? "bank" : `word${n}`}`, status: 200 },
    post("generate", { to: "en", input: { concept: "read", [`agnet${n}`]: "he" } }, 422),
    post("generate", { to: "en", from: "json", input: text.slice(0, 1 + (n % (text.length - 1))) }, 422),
    post("generate", { to: "en", input: `(s / sleep-01 :ARG0 (c${n}` }, 422),
    post("generate", { to: `language${n}`, input }, 400),
    post("convert", { input: n }, 400),
    { path: "/api/generate", body: `{"to": ${n}`, status: 400 },
    { path: "/api/generate", body: `{"to":"en","input":${"[".repeat(2000)}${"]".repeat(2000)}}`, status: 422 },
    { path: "/api/generate", body: text, type: "text/plain", status: 415 },
    { path: "/api/generate", body: " ".repeat(maxBody + 1), status: 413 },
    { path: "/api/generate", status: 405 },
    { path: `/nowhere/${n}`, status: 404 },
    { path: "/api/lookup", status: 400 },
  ];
}

/** Sends `count` requests, and describes each answer that had a wrong status or was not the JSON that goes with it. */
export async function sendMix(
  url: string,
  maxBody: number,
  count: number,
  sent?: (total: number) => void,
): Promise<string[]> {
  const faults: string[] = [];
  let total = 0;
  for (let n = 0; total < count; n++) {
    for (const { path, body, type = "application/json", status } of round(n, maxBody).slice(0, count - total)) {
      const response = await fetch(url + path, {
        method: body ? "POST" : "GET",
        body,
        headers: { "Content-Type": type },
      });
      const { error } = (await response.json()) as { error?: { message: string } };
      if (response.status !== status || response.ok === Boolean(error?.message))
        faults.push(`${path} ${body?.slice(0, 80)}: ${response.status} ${error?.message}`);
      total += 1;
      sent?.(total);
    }
  }
  return faults;
}
