declare const BUILT_ENGINE_VERSION: string | undefined;

/** A digest of the calculating code, set by the build. Stored assessments of any other version are derived again. */
export const ENGINE_VERSION = typeof BUILT_ENGINE_VERSION === 'string' ? BUILT_ENGINE_VERSION : 'unbuilt';
