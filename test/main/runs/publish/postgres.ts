import { execFile, execFileSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { findProgram } from '../../../support/needs'

const DEBIAN = '/usr/lib/postgresql'
const [version] = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
const initdb = version ? join(DEBIAN, version, 'bin', 'initdb') : findProgram('initdb')

export const hasPostgres = Boolean(initdb && existsSync(initdb))
export const PASSWORD = 'p@ss/w0rd#9'

/** Below the ports that the system hands out, so that no other test takes it while the server is down. */
async function freePort() {
  const port = randomInt(20_000, 30_000)
  const server = createServer().listen(port, '127.0.0.1')
  try {
    await once(server, 'listening')
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort()
    throw error
  }
  await once(server.close(), 'close')
  return port
}

/** A server of its own, in a temporary folder and on a loopback port, that asks for a password. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'panelbench-pg-'))
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']))
  // PostgreSQL does not run as root.
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {}
  if (user.uid) chownSync(folder, user.uid, user.gid)
  const env = { ...process.env, PGPASSWORD: PASSWORD, PGDATA: join(folder, 'data') }
  const run = (program, ...args) =>
    promisify(execFile)(join(dirname(initdb), program), args, { ...user, env, cwd: folder })
  const port = await freePort()
  writeFileSync(join(folder, 'password'), PASSWORD)
  await run(
    'initdb',
    '-U',
    'station',
    '--pwfile=password',
    '-A',
    'scram-sha-256',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync'
  )

  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`
  let databases = 0
  const server = {
    start: () => run('pg_ctl', 'start', '-l', 'log', '-o', options),
    /** As abrupt as a crash: it recovers from its log at the next start. */
    crash: () => run('pg_ctl', 'stop', '-m', 'immediate'),
    async remove() {
      await server.crash().catch(() => undefined)
      rmSync(folder, { recursive: true, force: true })
    },
    /** Gives its connection string, and a way to ask it things through psql. */
    async newDatabase() {
      const name = `lab${++databases}`
      const psql = async (database, sql) =>
        (
          await run(
            'psql',
            '-XAt',
            '-h',
            '127.0.0.1',
            '-p',
            `${port}`,
            '-U',
            'station',
            '-d',
            database,
            '-c',
            sql
          )
        ).stdout.trim()
      await psql('postgres', `CREATE DATABASE ${name}`)
      const url = `postgresql://station:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${name}`
      return { url, sql: (text) => psql(name, text) }
    }
  }
  await server.start()
  return server
}
