import { InputError } from '@duefront/core';
import { ReadError } from '@duefront/io';
import type { Fault, OrRefusal } from './messages';

function toFault(error: InputError): Fault {
  const { code, problem, remedy, place } = error;
  const setting = error instanceof ReadError ? error.setting : undefined;
  return { code, problem, remedy, row: place.job, column: place.column, field: place.field, setting };
}

/** An error loses its fields on the way out of a worker, so bad input travels as a value. */
export async function orRefusal<T>(work: () => T | Promise<T>): Promise<OrRefusal<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof ReadError)
      return { refusal: { faults: error.faults.map(toFault), setting: error.setting, input: error.input } };
    if (error instanceof InputError) return { refusal: { faults: [toFault(error)] } };
    throw error;
  }
}
