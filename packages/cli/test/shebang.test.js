import { expect, test } from 'vitest';
import { parseShebang } from '../src/shebang.ts';

test.each(['-S ', '-S'])(
  'parses an assignment that ends in "nodejs" after %j as an environment variable, not as the Node binary',
  splitFlag => {
    expect(parseShebang(`#!/usr/bin/env ${splitFlag}NODE_PATH=/usr/lib/nodejs node --expose-gc`, {})).toEqual({
      nodeFlags: ['--expose-gc'],
      variables: { NODE_PATH: '/usr/lib/nodejs' },
    });
  },
);
