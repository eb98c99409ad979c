// The server serves tabulator.js from the WebJar.
export * from "tabulator-tables";
