/**
 * Runs in the page before office.js, and plays Excel's side of the custom-functions protocol. That
 * protocol is undocumented, and this matches the pinned version of @microsoft/office-js only.
 */
export function installMockHost() {
  const CUSTOM_FUNCTION_EVENT = 33;
  const RICH_API = 93;
  const CANCELABLE = 1;
  const array = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const pending = new Map();
  let deliver;
  let announceReady;
  let nextId = 1;

  const facts = {
    GetAppType: 1,
    GetSolutionRef: "stockade",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 2,
    GetControlIntegrationLevel: 1,
    GetHostFullVersion: "16.0.17000.10000",
    GetSettings: { Read() {} },
    GetSupportedMatrix: JSON.stringify({ customfunctions: "1.7", excelapi: "1.12", sharedruntime: "1.1" }),
  };

  function perform(action) {
    if (action.Name === "_SetOsfControlContainerReadyForCustomFunctions") announceReady();
    if (action.Name !== "SetInvocationArrayResults") return;
    for (const [id, ok, value, code] of action.ArgumentInfo.Arguments[0])
      pending.get(id)?.(ok ? { value } : { message: value, code });
  }

  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$2",
    GetContext: () => Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value])),
    RegisterEvent(id, target, handler, done) {
      if (id === CUSTOM_FUNCTION_EVENT) deliver = handler;
      done(0);
    },
    Execute(id, params, done) {
      const body =
        id === RICH_API && [params].flat(3).find((part) => typeof part === "string" && part.includes('"Actions"'));
      if (body) JSON.parse(body).Actions.forEach(perform);
      setTimeout(() => done(array([0, array([200, [], JSON.stringify({ Results: [] })])])));
    },
  };

  const send = (type, messages) =>
    deliver(
      CUSTOM_FUNCTION_EVENT,
      array(messages.map((message) => array([1, type, "", JSON.stringify(message), "", false]))),
    );

  globalThis.host = {
    ready: new Promise((resolve) => (announceReady = resolve)),
    lastId: () => nextId - 1,
    /** Each call is [name, ...args]; each result is { value } or { message, code }. */
    calculate(calls) {
      const numbered = calls.map(([name, ...args]) => [nextId++, name, args, null, CANCELABLE]);
      const results = numbered.map(([id]) => new Promise((resolve) => pending.set(id, resolve)));
      send(1000, numbered);
      return Promise.all(results);
    },
    cancel: (id) => send(1001, [{ invocationId: id }]),
  };
}
