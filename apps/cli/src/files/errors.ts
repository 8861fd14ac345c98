import { InputError } from '@duefront/core';

const CAUSES: Record<string, readonly [cause: string, remedy: string]> = {
  ENOENT: ['there is no such file or folder', 'Check the path'],
  ENOTDIR: ['part of its path is not a folder', 'Check the path'],
  EISDIR: ['it is a folder', 'Name a file'],
  EACCES: ['permission is denied', 'Check who may use it'],
  EPERM: ['permission is denied', 'Check who may use it, and close any program that has it open'],
  EBUSY: ['another program has it open', 'Close it there'],
  EROFS: ['the disk is read-only', 'Choose another place'],
  ENOSPC: ['the disk is full', 'Free some space, or choose another place'],
};

/** A failure of the file system in the user's terms. Any other error is returned as it is. */
export function fileError<E>(error: E, action: 'read' | 'write', name = 'the file'): E | InputError {
  if (!(error instanceof Error) || !('syscall' in error)) return error;
  const { code = '' } = error as NodeJS.ErrnoException;
  const [cause, remedy] = CAUSES[code] ?? [`the system reports ${code}`, 'Check the path and the disk'];
  return new InputError(`cannot-${action}`, `cannot ${action} ${name}: ${cause}`, remedy);
}
