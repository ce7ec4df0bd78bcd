#!/usr/bin/env node
import { main } from '../packages/serialize/src/cli';

void main(process.argv.slice(2));
