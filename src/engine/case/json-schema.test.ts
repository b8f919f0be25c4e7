import { expect, it } from 'vitest';
import * as z from 'zod';
import { caseSchema } from './schema';

// After a change to the schema, `npx vitest run json-schema --update` publishes it again.
it('is published as the validator has it', async () => {
  const published = `${JSON.stringify(z.toJSONSchema(caseSchema), null, 2)}\n`;
  await expect(published).toMatchFileSnapshot('../../../public/case.schema.json');
});
