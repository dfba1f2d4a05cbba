import { page, serve } from './server.js';

serve(page(__dirname), Number(process.env.PORT ?? 8080)).then(
  ({ url }) => console.log(`The page is at ${url} (Ctrl-C stops the server).`),
  (error: Error) => {
    console.error(`${error.message}\nTo use another port: make example-page PORT=8081`);
    process.exitCode = 1;
  },
);
