import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Connection, TextDocuments } from 'vscode-languageserver/node';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { messageOf } from '../../change/user-error.ts';
import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import { BufferReview } from './buffer-review.ts';
import { diagnosticsOf, notChecked, problemDiagnostic } from './diagnostics.ts';
import { DiagnosticsBoard } from './diagnostics-board.ts';
import type { EditorOptions } from './editor-options.ts';
import type { Workspace } from './workspace.ts';
import { codeNotAllowed } from './workspace.ts';
import { Workspaces } from './workspaces.ts';

const debounceMilliseconds = 200;
const ownBuffer = 'buffer';

/** Keeps the diagnostics of an editor's open files true to their text and to the rules. */
export class Session {
  readonly #workspaces: Workspaces;
  readonly #board: DiagnosticsBoard;
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #reviews = new Map<string, BufferReview>();
  #queue: Promise<unknown> = Promise.resolve();
  #hasAskedForCode = false;

  constructor(
    readonly connection: Connection,
    readonly documents: TextDocuments<TextDocument>,
    editor: EditorOptions,
  ) {
    this.#workspaces = new Workspaces(editor);
    this.#board = new DiagnosticsBoard(connection);
  }

  /** Checks a file once the typing has paused. */
  schedule(uri: string): void {
    if (!uri.startsWith('file:')) return;
    clearTimeout(this.#timers.get(uri));
    this.#reviews.delete(uri);
    const check = (): void => void this.#inTurn(() => this.#currentReview(uri));
    this.#timers.set(uri, setTimeout(check, debounceMilliseconds));
  }

  /** Does not wait for a pause, so `use` sees the text as it is now. */
  withRemoteReview<Result>(
    uri: string,
    use: (review: BufferReview) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.#inTurn(async () => {
      const review = this.#timers.has(uri) ? await this.#currentReview(uri) : undefined;
      return review && use(review);
    });
  }

  refreshRules(): Promise<void> {
    return this.#inTurn(async () => {
      for (const workspace of this.#workspaces.all) await this.#refresh(workspace);
    });
  }

  async release(uri: string): Promise<void> {
    clearTimeout(this.#timers.get(uri));
    if (!this.#timers.delete(uri)) return;
    await this.#inTurn(async () => {
      this.#reviews.delete(uri);
      this.#board.post(ownBuffer, uri, []);
      const closed = await this.#workspaces.release(uri);
      if (closed) this.#board.withdraw(closed);
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#timers.keys()].map((uri) => this.release(uri)));
  }

  /** A reviewer does one review at a time. A fault is logged, and the server carries on. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    const done = this.#queue
      .then(work)
      .catch((error: unknown) => void this.connection.console.error(messageOf(error)));
    this.#queue = done;
    return done;
  }

  async #currentReview(uri: string): Promise<BufferReview | undefined> {
    const live = this.documents.get(uri);
    if (!live || !this.#timers.has(uri)) return undefined;
    const { languageId, version } = live;
    const document = TextDocument.create(uri, languageId, version, live.getText());
    const isCurrent = (): boolean => this.documents.get(uri) === live && live.version === version;
    try {
      const place = await this.#workspaces.placeOf(uri);
      const known = this.#reviews.get(uri);
      if (known) return known;
      await this.#refresh(place.workspace, uri);
      const { reviewer, error } = place.workspace.rules;
      if (!reviewer) throw new Error(error);
      const review = await BufferReview.of({ ...place, document }, reviewer);
      if (!isCurrent()) return undefined;
      this.#reviews.set(uri, review);
      this.#board.post(ownBuffer, uri, diagnosticsOf(review), version);
      return review;
    } catch (error) {
      const message = `Hunkwise could not check this file. ${messageOf(error)}`;
      if (isCurrent()) this.#board.post(ownBuffer, uri, [notChecked(message)], version);
      return undefined;
    }
  }

  /** If the rules have changed, every open file but the one in hand is checked again. */
  async #refresh(workspace: Workspace, inHand?: string): Promise<void> {
    if (!(await workspace.refreshRules())) return;
    for (const uri of this.#workspaces.urisIn(workspace))
      if (uri !== inHand && this.#timers.has(uri)) this.schedule(uri);

    const { problems, reviewer } = workspace.rules;
    const { directory, options } = workspace.project;
    this.#board.withdraw(workspace);
    for (const [path, own] of groupBy(problems, (problem) => problem.path)) {
      const uri = pathToFileURL(join(directory, options.root ?? '', path)).href;
      const diagnostics = own.map((problem) => problemDiagnostic(problem, !reviewer));
      this.#board.post(workspace, uri, diagnostics);
    }

    const notRun = reviewer?.config.notRun ?? [];
    for (const { ruleId, reason } of notRun)
      this.connection.console.info(`${ruleId} does not run here: ${reason}.`);
    const withheld = notRun.filter(({ reason }) => reason === codeNotAllowed).length;
    if (withheld === 0 || this.#hasAskedForCode) return;
    this.#hasAskedForCode = true;
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Info,
      message: `Hunkwise left out ${plural(withheld, 'rule')}: ${codeNotAllowed}.`,
    });
  }
}
