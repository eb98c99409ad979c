/** Binds each worksheet function to the server. */
import { functions } from "./catalogue.js";
import { Lane } from "./cells/lane.js";

/** @import { Value } from "./shared/api.js" */
/** @import { SheetFunction } from "./catalogue.js" */

// Browsers allow six connections to a host; one stays free for the task pane.
const quick = new Lane(2500, 3);
const slow = new Lane(1, 2);

/**
 * @param {SheetFunction} declared
 * @param {Value[]} args
 * @param {CustomFunctions.CancelableInvocation} invocation
 */
async function calculate(declared, args, invocation) {
  const { result, cancel } = (declared.slow ? slow : quick).submit({ function: declared.name, args });
  invocation.onCanceled = cancel;
  // Only #VALUE! and #N/A show a message, and CustomFunctions.Error exists only once calls arrive.
  const { value, error } = await result.catch((failure) => {
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, failure.message);
  });
  if (error) throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, error.message);
  return value;
}

for (const declared of functions) {
  CustomFunctions.associate(declared.name, (/** @type {any[]} */ ...args) => {
    const invocation = args.pop();
    return calculate(declared, args, invocation);
  });
}
