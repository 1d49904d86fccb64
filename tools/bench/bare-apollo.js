// Serves Ballast's schema with no resolvers, from the data in a file.
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { readFileSync } from 'node:fs';

const server = new ApolloServer({
  typeDefs: readFileSync('schema.graphql', 'utf8'),
  rootValue: JSON.parse(readFileSync(process.argv[2], 'utf8')),
});
console.log((await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } })).url);
