#!/usr/bin/env node
import { main } from '../packages/serialize/src/cli/command';

void main(process.argv.slice(2));
