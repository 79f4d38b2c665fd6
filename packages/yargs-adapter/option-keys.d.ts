// The build appends this file to the type declarations of `colonnade/yargs`. It augments @types/yargs with Colonnade's
// keys.

// Where @types/yargs is not installed, there is no module to add to, and that must not be an error.
// @ts-ignore
declare module 'yargs' {
  interface Options {
    /**
     * The name of the option's value on Colonnade's page, such as `'path'`. Call `withHelp` before you declare the
     * option, or this key is ignored.
     */
    placeholder?: string | undefined;
    /**
     * Hides the option's default and input value on every page and in every error. Call `withHelp` before you declare
     * the option, or this key is ignored.
     */
    secret?: boolean | undefined;
    /**
     * The name of the environment variable that supplies the option's value. Call `withHelp` before you declare the
     * option, or this key is ignored.
     * Some programs already use an `env` key for their own purposes, so any other value compiles and is ignored.
     */
    env?: unknown;
  }

  interface CommandModule<T, U> {
    /**
     * The title of the section that lists the command on Colonnade's page. Call `withHelp` before you declare the
     * command, or this key is ignored.
     */
    section?: string | undefined;
  }

  interface PositionalOptions {
    /**
     * The name of the positional on Colonnade's page. Call `withHelp` before you declare the positional, or this key is
     * ignored.
     */
    placeholder?: string | undefined;
    /**
     * Hides the positional's default and input value on every page and in every error. Call `withHelp` before you
     * declare the positional, or this key is ignored.
     */
    secret?: boolean | undefined;
    /**
     * The name of the environment variable that supplies the positional's value. Call `withHelp` before you declare the
     * positional, or this key is ignored.
     * Some programs already use an `env` key for their own purposes, so any other value compiles and is ignored.
     */
    env?: unknown;
  }
}
