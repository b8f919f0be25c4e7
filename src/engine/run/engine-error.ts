import type { Message } from '../basics/message';

const EXPLANATIONS = {
  crash: {
    en: 'The solver stopped unexpectedly. Your case is safe.',
    pt: 'O solver parou inesperadamente. Seu caso está a salvo.',
  },
  load: {
    en: 'The solver could not be loaded. Check the connection. If Headwater was just updated, reload the page.',
    pt: 'Não foi possível carregar o solver. Verifique a conexão. Se o Headwater acabou de ser atualizado, recarregue a página.',
  },
  solver: {
    en: 'A stage could not be solved. Look for numbers in the case that differ by many orders of magnitude.',
    pt: 'Não foi possível resolver um estágio. Procure no caso números que diferem por muitas ordens de grandeza.',
  },
} satisfies Record<string, Message>;

/** A run failed through no fault of the input. `message` holds the technical detail. */
export class EngineError extends Error {
  override readonly name = 'EngineError';

  constructor(
    readonly kind: keyof typeof EXPLANATIONS,
    detail: string,
    readonly explanation: Message = EXPLANATIONS[kind],
  ) {
    super(detail);
  }
}

/** The run was disposed of before it ended. */
export class RunCancelled extends Error {
  override readonly name = 'RunCancelled';
}
