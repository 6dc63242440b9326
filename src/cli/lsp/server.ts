import { createConnection, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { buildInfo } from '../../runtime/bundle.ts';
import { actionKinds, codeActionsFor } from './code-actions.ts';
import { readEditorOptions } from './editor-options.ts';
import { Session } from './session.ts';

/** Rule files change outside the editor too, as on a checkout. Looking costs a few `stat` calls. */
const rulePollMilliseconds = 1500;

export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);

  connection.onInitialize(({ initializationOptions, capabilities }) => {
    const session = new Session(connection, documents, readEditorOptions(initializationOptions));
    const versioned = capabilities.workspace?.workspaceEdit?.documentChanges === true;
    const poll: NodeJS.Timeout = setTimeout(
      () => void session.refreshRules().then(() => poll.refresh()),
      rulePollMilliseconds,
    );

    documents.onDidChangeContent(({ document }) => session.schedule(document.uri));
    documents.onDidClose(({ document }) => void session.release(document.uri));
    documents.onDidSave(({ document }) => {
      session.schedule(document.uri);
      void session.refreshRules();
    });
    connection.onDidChangeWatchedFiles(() => void session.refreshRules());
    connection.onCodeAction(async (request) => {
      const actions = await session.withRemoteReview(request.textDocument.uri, (review) =>
        codeActionsFor(request, review, versioned),
      );
      return actions ?? [];
    });
    connection.onShutdown(() => session.close());

    return {
      serverInfo: { name: 'hunkwise', version: buildInfo().version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: Object.values(actionKinds) },
      },
    };
  });

  documents.listen(connection);
  connection.listen();
}
