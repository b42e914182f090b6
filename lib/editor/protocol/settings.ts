import type {Preferences} from '../project.js';

export const SETTINGS_SECTION = 'lwasm-s';

const WIDEST_COLUMN = 200;

export interface Settings extends Preferences {
  /** Where formatting puts the opcode, the operand and the comment. */
  readonly columns: readonly number[];
}

export const DEFAULT_SETTINGS: Settings = {flow: false, columns: []};

/** They may stand in their section or alone. Where a client says nothing of them, the `earlier` ones stay. */
export function settingsIn(given: unknown, earlier: Settings): Settings {
  const outer = Object(given) as Record<string, unknown>;
  const {flow, columns} = Object(outer[SETTINGS_SECTION] ?? outer) as Record<string, unknown>;
  const isColumn = (value: unknown): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value > 0 && value <= WIDEST_COLUMN;
  return {
    flow: typeof flow === 'boolean' ? flow : earlier.flow,
    columns: Array.isArray(columns) && columns.every(isColumn) ? columns : earlier.columns,
  };
}
