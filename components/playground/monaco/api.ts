import type { ScriptError } from "../../../lib/runner/report";

export interface EditorSettings {
  readonly source: string;
  readonly label: string;
  onEdit(source: string): void;
  onRun(): void;
  onLeave(): void;
}

export interface EditorHandle {
  setSource(source: string): void;
  markError(error: ScriptError | null): void;
  scrollTo(top: number): void;
  dispose(): void;
}

export interface EditorModule {
  setUp(declarations: string): Promise<void>;
  createEditor(host: HTMLElement, settings: EditorSettings): EditorHandle;
}
