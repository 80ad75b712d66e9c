import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { get, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { run } from "../../src/cli/program";
import { type Certificate, ownCertificate } from "../../src/cli/serve/certificate";
import { host } from "../../src/cli/serve/host";
import { en } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
const [crt, key] = [join(folder, "localhost.crt"), join(folder, "localhost.key")];
let certificate: Certificate;
let server: Server;
let port: number;

beforeAll(async () => {
  mkdirSync(join(folder, "addin"));
  writeFileSync(join(folder, "addin/manifest.xml"), "https://localhost:3000/taskpane.html");
  writeFileSync(join(folder, "addin/functions.json"), "{}");
  writeFileSync(join(folder, "outside.txt"), "outside");
  symlinkSync(join(folder, "outside.txt"), join(folder, "addin/link.txt"));
  certificate = (await ownCertificate(folder, en)) as Certificate;
  server = await host(join(folder, "addin"), 0, certificate);
  port = (server.address() as AddressInfo).port;
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function fetched(path: string) {
  const request = get({ host: "127.0.0.1", servername: "localhost", port, path, ca: certificate.cert, agent: false });
  const [response] = await once(request, "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("the server listens on loopback, and its manifest names its port", async () => {
  expect(server.address()).toMatchObject({ address: "127.0.0.1" });
  expect((await fetched("/manifest.xml?_host_Info=Excel")).body).toBe(`https://localhost:${port}/taskpane.html`);
  expect((await fetched("/functions.json")).headers["access-control-allow-origin"]).toBe("*");
});

test.each(["/../outside.txt", "/%2e%2e/outside.txt", "/link.txt", "/%"])("%s is not served", async (path) => {
  expect(await fetched(path)).toMatchObject({ status: 404, body: "" });
});

test("the certificate is kept until it runs out", async () => {
  expect(await ownCertificate(folder, en)).toEqual(certificate);
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 800 * 86_400_000);
  const renewed = await ownCertificate(folder, en).finally(() => clock.mockRestore());
  expect(renewed).toMatchObject({ file: crt, cert: expect.not.stringContaining(certificate.cert) });
});

test("a taken port, a bad port and bad certificates are each explained", async () => {
  const refusal = async (...args: string[]) => (await run(["serve", ...args], en)).stderr;
  expect(await refusal("--port", String(port), "--cert", crt, "--key", key)).toContain(`Port ${port} is taken`);
  expect(await refusal("--port", "70000")).toContain("70000 is not a port");
  expect(await refusal("--cert", crt)).toContain("together");
  expect(await refusal("--cert", key, "--key", crt)).toContain("are not a certificate and its key");
  expect(await refusal("--cert", crt, "--key", `${key}x`)).toContain(`There is no file ${key}x`);
});
