export type { IdealInput, Input, InRingOptions, PolynomialInput } from "./arguments/inputs.js";
export { bindPackage, type PackageBinder } from "./bindings/bind-package.js";
export type { M2Argument, M2Class, M2Function, M2Instance, M2Result } from "./bindings/types.js";
export type { OperationContext } from "./calls/context.js";
export {
  type BoundOperation,
  defineOperation,
  type Operation,
  type OperationDefinition,
  type TurnDefinition,
} from "./calls/operation.js";
export * from "./operations/index.js";
export type {
  MapOptions,
  PoolOptions,
  PoolOutcome,
  PoolProgress,
  PoolResult,
} from "./pool/options.js";
export { type Mapping, Pool } from "./pool/pool.js";
export type { ProofOptions } from "./routes/proof.js";
export type { TypeDefinition } from "./session/custom-type.js";
export type { EvaluateAs } from "./session/evaluate-as.js";
export type {
  CallOptions,
  Progress,
  ReportOptions,
  RouteOutcome,
  SessionOptions,
  Trace,
} from "./session/options.js";
export { Ref } from "./session/ref.js";
export { type Code, type Evaluate, type RunResult, Session } from "./session/session.js";
export {
  type Branch,
  type Component,
  type ExactCoordinate,
  type GeneralSolution,
  IncompleteSolutionsError,
  type NumericalSolution,
  type NumericalSolveOptions,
  type ParameterValue,
  PositiveDimensionalError,
  type Qualified,
  type RationalPointsOptions,
  type Solution,
  type SolutionSet,
  type SolveOptions,
  type SystemInput,
  type SystemOptions,
} from "./solving/types.js";
