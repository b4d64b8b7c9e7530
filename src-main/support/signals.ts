/** Every way of asking a process to end. On Windows, SIGBREAK is Ctrl+Break and SIGHUP a closed console. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const
