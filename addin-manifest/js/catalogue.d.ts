// The server writes catalogue.js from its catalogue of functions.
export interface Parameter {
  name: string;
  help: string;
  optional: boolean;
  range: boolean;
  choices: string[];
}

export interface SheetFunction {
  name: string;
  help: string;
  parameters: Parameter[];
  example: string;
  exampleValues: string[];
  spills: boolean;
  slow: boolean;
}

export const functions: SheetFunction[];
