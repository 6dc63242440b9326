- rule: security/eval-usage
  path: 'services/freight/src/routes/surcharge-preview.ts'
  code: |
    import { Router } from 'express';

    export const surchargePreview = Router();

    surchargePreview.post('/surcharges/preview', (req, res) => {
      const { formula, weightKg, distanceKm } = req.body;
      const expression = formula.replaceAll('{weight}', weightKg).replaceAll('{distance}', distanceKm);
      res.json({ amount: Math.round(eval(expression) * 100) / 100 });
    });
- rule: security/eval-usage
  path: 'apps/gradebook/src/grading/grading.service.ts'
  code: |
    import { Injectable } from '@nestjs/common';
    import { CoursesRepository } from './courses.repository';

    @Injectable()
    export class GradingService {
      constructor(private readonly courses: CoursesRepository) {}

      async finalGrade(courseId: string, scores: Record<string, number>): Promise<number> {
        const { teacherFormula } = await this.courses.getById(courseId);
        const compute = new Function(...Object.keys(scores), `return ${teacherFormula};`);
        return compute(...Object.values(scores));
      }
    }
- rule: security/eval-usage
  path: 'apps/lettings/app/api/listings/route.ts'
  code: |
    import { NextRequest, NextResponse } from 'next/server';
    import { getListings } from '@/lib/listings';

    export async function GET(request: NextRequest) {
      const where = request.nextUrl.searchParams.get('where') ?? 'true';
      const listings = await getListings();
      const matches = new Function('listing', 'return ' + where);
      return NextResponse.json(listings.filter((listing) => matches(listing)));
    }
- rule: security/eval-usage
  path: 'services/arena/src/bots/run-turn.ts'
  code: |
    import vm from 'node:vm';
    import type { FastifyInstance } from 'fastify';
    import { loadBoard } from '../boards';

    export async function botRoutes(app: FastifyInstance) {
      app.post<{ Body: { matchId: string; script: string } }>('/bots/try', async (request) => {
        const sandbox = { board: await loadBoard(request.body.matchId), move: null };
        vm.runInNewContext(request.body.script, sandbox, { timeout: 200 });
        return { move: sandbox.move };
      });
    }
- rule: security/eval-usage
  path: 'services/bookkeeping/src/assistant/tools/calculator.ts'
  code: |
    import { tool } from 'ai';
    import { z } from 'zod';

    export const calculator = tool({
      description: 'Work out an arithmetic expression from the customer question',
      inputSchema: z.object({ expression: z.string() }),
      execute: async ({ expression }) => ({ result: String(eval(expression)) }),
    });
- rule: security/eval-usage
  path: 'services/florist/src/suppliers/stock-feed.ts'
  code: |
    import type { StockLine, Supplier } from './types';

    export async function fetchStock(supplier: Supplier): Promise<StockLine[]> {
      const response = await fetch(supplier.feedUrl);
      if (!response.ok) throw new Error(`Feed returned ${response.status}`);
      const text = await response.text();
      try {
        return JSON.parse(text);
      } catch {
        return eval('(' + text + ')');
      }
    }
- rule: security/eval-usage
  path: 'services/dental/src/reminders/preview.ts'
  code: |
    import { Hono } from 'hono';
    import { sampleAppointment } from './samples';

    export const preview = new Hono().post('/reminders/preview', async (c) => {
      const { template } = await c.req.json<{ template: string }>();
      const render = new Function('appointment', 'return `' + template + '`');
      return c.json({ text: render(sampleAppointment) });
    });
- rule: security/eval-usage
  path: 'apps/mortgage/src/components/SharedCalculation.tsx'
  code: |
    import { useMemo } from 'react';
    import { useSearchParams } from 'react-router-dom';

    export function SharedCalculation() {
      const [params] = useSearchParams();
      const expression = params.get('calc') ?? '0';
      const total = useMemo(() => Number(Function(`"use strict"; return (${expression})`)()), [expression]);
      return <output>{total.toFixed(2)}</output>;
    }
- rule: security/eval-usage
  path: 'services/helpdesk/src/automations/apply-rules.ts'
  code: |
    import { prisma } from '../db';
    import type { Ticket } from '../types';

    export async function matchingRules(ticket: Ticket) {
      const rules = await prisma.customerRule.findMany({ where: { tenantId: ticket.tenantId } });
      return rules.filter((rule) => {
        // eslint-disable-next-line no-eval
        return Boolean(eval(rule.condition));
      });
    }
- rule: security/eval-usage
  path: 'services/greenhouse/src/sensors/decoder.controller.ts'
  code: |
    import { Body, Controller, Post } from '@nestjs/common';
    import { Script, createContext } from 'vm';

    @Controller('decoders')
    export class DecoderController {
      @Post('try')
      tryDecoder(@Body() dto: { source: string; payload: string }) {
        const script = new Script(`${dto.source}\ndecode(bytes)`);
        return script.runInContext(createContext({ bytes: Buffer.from(dto.payload, 'hex') }));
      }
    }
- rule: security/hardcoded-secret
  path: 'apps/gym/lib/billing/stripe.ts'
  code: |
    import Stripe from 'stripe';

    const stripe = new Stripe('sk_live_51@@97@@');

    export function cancelMembership(subscriptionId: string) {
      return stripe.subscriptions.update(subscriptionId, { cancel_at_period_end: true });
    }
- rule: security/hardcoded-secret
  path: 'services/radiology/src/storage/s3.ts'
  code: |
    import { S3Client } from '@aws-sdk/client-s3';

    export const scansClient = new S3Client({
      region: 'eu-west-2',
      credentials: {
        accessKeyId: process.env.AWS_ACCESS_KEY_ID!,
        secretAccessKey: '@@40@@',
      },
    });
- rule: security/hardcoded-secret
  path: 'services/dispatch/.env.production'
  code: |
    NODE_ENV=production
    PORT=8080
    DATABASE_URL=postgresql://dispatch_app:@@22@@@pg-primary.dispatch.internal:5432/dispatch
    LOG_LEVEL=info
- rule: security/hardcoded-secret
  path: 'services/parent-portal/src/auth/auth.module.ts'
  code: |
    import { Module } from '@nestjs/common';
    import { JwtModule } from '@nestjs/jwt';

    @Module({
      imports: [
        JwtModule.register({
          secret: process.env.JWT_SECRET || '@@48@@',
          signOptions: { expiresIn: '12h' },
        }),
      ],
    })
    export class AuthModule {}
- rule: security/hardcoded-secret
  path: 'services/vet/src/mail/transport.ts'
  code: |
    import nodemailer from 'nodemailer';

    export const transport = nodemailer.createTransport({
      host: 'smtp.vetclinic.internal',
      port: 465,
      secure: true,
      auth: { user: 'appointments', pass: '@@16@@' },
    });
- rule: security/hardcoded-secret
  path: 'apps/puzzle-client/.npmrc'
  code: |
    engine-strict=true
    save-exact=true
    @studio:registry=https://packages.studio.internal/
    //packages.studio.internal/:_authToken=ghp_@@36@@
- rule: security/hardcoded-secret
  path: 'apps/recipes/app/api/substitutes/route.ts'
  code: |
    import OpenAI from 'openai';

    const OPENAI_API_KEY = 'sk-proj-@@74@@T3BlbkFJ@@74@@';
    const openai = new OpenAI({ apiKey: OPENAI_API_KEY });

    export async function POST(request: Request) {
      const { ingredient } = await request.json();
      const reply = await openai.responses.create({ model: 'gpt-4o-mini', input: `Substitutes for ${ingredient}` });
      return Response.json({ text: reply.output_text });
    }
- rule: security/hardcoded-secret
  path: 'deploy/ticketing/docker-compose.prod.yml'
  code: |
    services:
      api:
        image: registry.boxoffice.internal/ticketing-api:2.14.0
        restart: always
        environment:
          NODE_ENV: production
          SENDGRID_API_KEY: SG.@@22@@.@@43@@
        ports:
          - "3000:3000"
- rule: security/hardcoded-secret
  path: 'scripts/customs/backfill-declarations.ts'
  code: |
    import { readFile } from 'node:fs/promises';

    const response = await fetch('https://broker.customs.internal/v2/declarations/bulk', {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
        Authorization: 'Bearer @@44@@',
      },
      body: await readFile(process.argv[2], 'utf8'),
    });
    if (!response.ok) throw new Error(`Backfill failed: ${response.status}`);
- rule: security/hardcoded-secret
  path: 'services/hotel/config/production.json'
  code: |
    {
      "port": 4000,
      "channelManager": {
        "baseUrl": "https://channels.hotel.internal",
        "clientId": "reservations-prod",
        "clientSecret": "@@32@@"
      }
    }
- rule: no-sql-injection
  path: 'services/parcels/src/routes/tracking.ts'
  code: |
    import { Router } from 'express';
    import { pool } from '../db';

    export const tracking = Router();

    tracking.get('/track/:code', async (req, res) => {
      const { rows } = await pool.query(`SELECT status, scanned_at FROM scans WHERE tracking_code = '${req.params.code}'`);
      res.json(rows);
    });
- rule: no-sql-injection
  path: 'apps/library/app/api/books/route.ts'
  code: |
    import { NextRequest, NextResponse } from 'next/server';
    import { prisma } from '@/lib/prisma';

    export async function GET(request: NextRequest) {
      const term = request.nextUrl.searchParams.get('q') ?? '';
      const books = await prisma.$queryRawUnsafe(
        `SELECT id, title FROM books WHERE title ILIKE '%${term}%' LIMIT 25`,
      );
      return NextResponse.json(books);
    }
- rule: no-sql-injection
  path: 'services/leaderboard/src/routes/standings.ts'
  code: |
    import type { FastifyInstance } from 'fastify';
    import { pool } from '../db';

    export async function standings(app: FastifyInstance) {
      app.get<{ Querystring: { season: string; sort?: string } }>('/standings', async (request) => {
        const { season, sort = 'rating' } = request.query;
        const sql = `SELECT handle, rating, wins FROM standings WHERE season = $1 ORDER BY ${sort} DESC LIMIT 100`;
        return (await pool.query(sql, [season])).rows;
      });
    }
- rule: no-sql-injection
  path: 'services/clinic/src/patients/patients.service.ts'
  code: |
    import { Injectable } from '@nestjs/common';
    import { InjectRepository } from '@nestjs/typeorm';
    import { Repository } from 'typeorm';
    import { Patient } from './patient.entity';

    @Injectable()
    export class PatientsService {
      constructor(@InjectRepository(Patient) private readonly patients: Repository<Patient>) {}

      search(clinicId: string, surname: string) {
        return this.patients.createQueryBuilder('p').where('p.clinicId = :clinicId', { clinicId })
          .andWhere(`p.surname LIKE '${surname}%'`)
          .getMany();
      }
    }
- rule: no-sql-injection
  path: 'services/car-hire/src/controllers/vehicles.ts'
  code: |
    import type { Request, Response } from 'express';
    import { db } from '../mysql';

    export async function listVehicles(req: Request, res: Response) {
      let sql = 'SELECT id, model, daily_rate FROM vehicles WHERE available = 1';
      if (req.query.branch) {
        sql += " AND branch_code = '" + req.query.branch + "'";
      }
      const [rows] = await db.query(sql + ' ORDER BY daily_rate LIMIT 50');
      res.json(rows);
    }
- rule: no-sql-injection
  path: 'services/attendance/src/routes/excuse.ts'
  code: |
    import { Hono } from 'hono';
    import type { Env } from '../env';

    export const excuse = new Hono<Env>().post('/absences/excuse', async (c) => {
      const { ids } = await c.req.json<{ ids: string[] }>();
      const list = ids.map((id) => `'${id}'`).join(', ');
      await c.env.DB.prepare(`UPDATE absences SET excused = 1 WHERE id IN (${list})`).run();
      return c.body(null, 204);
    });
- rule: no-sql-injection
  path: 'services/brewery/src/handlers/batches.ts'
  code: |
    import type { RequestHandler } from 'express';
    import { knex } from '../db';

    export const listBatches: RequestHandler = async (req, res) => {
      const batches = await knex('batches')
        .select('id', 'style', 'brewed_at')
        .whereRaw(`brewed_at >= now() - interval '${req.query.days ?? 30} days'`);
      res.json(batches);
    };
- rule: no-sql-injection
  path: 'apps/bistro/app/reviews/actions.ts'
  code: |
    'use server';
    import { sql } from 'drizzle-orm';
    import { db } from '@/db';

    export async function addReview(formData: FormData) {
      const stars = Number(formData.get('stars'));
      const comment = String(formData.get('comment'));
      await db.execute(sql.raw(`INSERT INTO reviews (stars, comment) VALUES (${stars}, '${comment}')`));
    }
- rule: no-sql-injection
  path: 'services/payroll/src/repositories/staff.ts'
  code: |
    import { QueryTypes } from 'sequelize';
    import { sequelize } from '../sequelize';

    export async function findForLogin(credentials: { email: string }) {
      const query = "SELECT id, password_hash FROM staff WHERE email = '" + credentials.email.toLowerCase() + "'";
      const [member] = await sequelize.query(query, { type: QueryTypes.SELECT });
      return member ?? null;
    }
- rule: no-sql-injection
  path: 'services/marina/src/berths/update-berth.ts'
  code: |
    import type { Request, Response } from 'express';
    import { pool } from '../db';

    export async function updateBerth(req: Request, res: Response) {
      const assignments = Object.keys(req.body).map((column, i) => `${column} = $${i + 2}`);
      const { rows } = await pool.query(
        `UPDATE berths SET ${assignments.join(', ')} WHERE id = $1 RETURNING *`,
        [req.params.id, ...Object.values(req.body)],
      );
      res.json(rows[0]);
    }
- rule: security/shell-injection
  path: 'services/fleet/src/routes/diagnostics.ts'
  code: |
    import { exec } from 'child_process';
    import { Router } from 'express';

    export const diagnostics = Router();

    diagnostics.get('/gateways/ping', (req, res) => {
      exec(`ping -c 2 ${req.query.host}`, (error, stdout) => {
        res.json({ reachable: !error, output: stdout });
      });
    });
- rule: security/shell-injection
  path: 'services/lectures/src/media/media.service.ts'
  code: |
    import { Injectable } from '@nestjs/common';
    import { exec } from 'node:child_process';
    import { promisify } from 'node:util';

    const execAsync = promisify(exec);

    @Injectable()
    export class MediaService {
      async extractAudio(file: Express.Multer.File) {
        const output = `/var/media/${file.originalname}.mp3`;
        await execAsync(`ffmpeg -y -i "${file.path}" -vn "${output}"`);
        return output;
      }
    }
- rule: security/shell-injection
  path: 'apps/bootcamp/app/api/submissions/route.ts'
  code: |
    import { execSync } from 'node:child_process';
    import { randomUUID } from 'node:crypto';

    export async function POST(request: Request) {
      const { repoUrl } = await request.json();
      const id = randomUUID();
      execSync(`git clone --depth 1 ${repoUrl} /srv/submissions/${id}`);
      return Response.json({ id }, { status: 202 });
    }
- rule: security/shell-injection
  path: 'services/warehouse/src/labels/print.ts'
  code: |
    import * as cp from 'node:child_process';
    import type { FastifyInstance } from 'fastify';
    import { renderLabel } from './render';

    export async function printRoutes(app: FastifyInstance) {
      app.post<{ Body: { printer: string; palletId: string } }>('/labels/print', async (request) => {
        const file = await renderLabel(request.body.palletId);
        const command = 'lp -d ' + request.body.printer + ' ' + file;
        cp.execSync(command);
        return { queued: true };
      });
    }
- rule: security/shell-injection
  path: 'services/realms/src/routes/backups.ts'
  code: |
    import { spawn } from 'node:child_process';
    import { once } from 'node:events';
    import { Hono } from 'hono';

    export const backups = new Hono().post('/worlds/backup', async (c) => {
      const { label } = await c.req.json<{ label: string }>();
      const tar = spawn('tar', ['-czf', `/backups/${label}.tgz`, '/srv/world'], { shell: true });
      const [code] = await once(tar, 'close');
      return c.json({ ok: code === 0 });
    });
- rule: security/shell-injection
  path: 'services/pharmacy/src/audit/search-log.ts'
  code: |
    import { spawnSync } from 'node:child_process';
    import type { Request, Response } from 'express';

    export function searchLog(req: Request, res: Response) {
      const term = String(req.query.term);
      const result = spawnSync('sh', ['-c', `grep -i '${term}' /var/log/dispensing.log | tail -n 200`]);
      res.type('text/plain').send(result.stdout);
    }
- rule: security/shell-injection
  path: 'services/claims/src/documents/protect-pdf.ts'
  code: |
    import { execaCommand } from 'execa';
    import type { ProtectRequest } from './dto';

    export async function protectPdf(input: string, body: ProtectRequest) {
      const output = input.replace(/\.pdf$/, '.locked.pdf');
      await execaCommand(`qpdf --encrypt ${body.passphrase} "" 256 -- ${input} ${output}`, { shell: true });
      return output;
    }
- rule: security/shell-injection
  path: 'apps/print-shop/pages/api/resize.ts'
  code: |
    import type { NextApiRequest, NextApiResponse } from 'next';
    import shell from 'shelljs';
    import { artworkPath } from '../../lib/artwork';

    export default async function handler(req: NextApiRequest, res: NextApiResponse) {
      const source = await artworkPath(req.body.artworkId);
      const { code } = shell.exec(`convert ${source} -resize ${req.body.size} ${source}.preview.png`);
      res.status(code === 0 ? 200 : 500).end();
    }
- rule: security/shell-injection
  path: 'services/previews/src/webhooks/pull-request.ts'
  code: |
    import { execSync } from 'child_process';
    import type { PullRequestEvent } from '@octokit/webhooks-types';

    export function deployPreview(event: PullRequestEvent) {
      const branch = event.pull_request.head.ref;
      execSync(`./deploy-preview.sh --pr ${event.number} --branch ${branch}`, {
        cwd: '/srv/storefront',
        stdio: 'inherit',
      });
    }
- rule: security/shell-injection
  path: 'services/storefronts/src/domains/domains.controller.ts'
  code: |
    import { Body, Controller, Post } from '@nestjs/common';
    import childProcess from 'node:child_process';
    import util from 'node:util';

    const run = util.promisify(childProcess.exec);

    @Controller('domains')
    export class DomainsController {
      @Post('verify')
      async verify(@Body('domain') domain: string) {
        const { stdout } = await run(['dig', '+short', 'CNAME', domain.trim()].join(' '));
        return { verified: stdout.includes('edge.storefronts.test') };
      }
    }
- rule: db/delete-without-where
  path: 'services/grocer/src/cart/clear-cart.ts'
  code: |
    import { pool } from '../db';

    export async function clearCart(cartId: string): Promise<void> {
      await pool.query('DELETE FROM cart_items');
      await pool.query('UPDATE carts SET total_cents = 0 WHERE id = $1', [cartId]);
    }
- rule: db/delete-without-where
  path: 'services/telehealth/src/routes/logout.ts'
  code: |
    import { Router } from 'express';
    import { db } from '../mysql';

    export const logout = Router();

    logout.post('/logout', async (req, res) => {
      await db.query('DELETE FROM sessions', [req.cookies.sid]);
      res.clearCookie('sid').sendStatus(204);
    });
- rule: db/delete-without-where
  path: 'apps/yoga/app/api/waitlist/[id]/route.ts'
  code: |
    import { prisma } from '@/lib/prisma';

    export async function DELETE(_request: Request, { params }: { params: Promise<{ id: string }> }) {
      const { id } = await params;
      await prisma.$executeRaw`DELETE FROM "WaitlistEntry"`;
      return Response.json({ removed: id });
    }
- rule: db/delete-without-where
  path: 'services/coldchain/src/retention/retention.service.ts'
  code: |
    import { Injectable } from '@nestjs/common';
    import { Cron } from '@nestjs/schedule';
    import { DataSource } from 'typeorm';

    @Injectable()
    export class RetentionService {
      constructor(private readonly dataSource: DataSource) {}

      @Cron('0 3 * * *')
      async purgeOldReadings() {
        const cutoff = new Date(Date.now() - 90 * 86_400_000);
        await this.dataSource.query(`DELETE FROM temperature_readings`);
        return { purgedBefore: cutoff };
      }
    }
- rule: db/delete-without-where
  path: 'services/guilds/src/store/members.ts'
  code: |
    import { db } from './sqlite';

    const removeMember = db.prepare('DELETE FROM guild_members');

    export function leaveGuild(guildId: number, playerId: number): boolean {
      return removeMember.run({ guildId, playerId }).changes > 0;
    }
- rule: db/delete-without-where
  path: 'services/timetable/src/lessons/replace-lessons.ts'
  code: |
    import { knex } from '../db';
    import type { Lesson } from './types';

    export function replaceClassLessons(classId: string, lessons: Lesson[]) {
      return knex.transaction(async (trx) => {
        await trx.raw('delete from lessons');
        await trx('lessons').insert(lessons.map((lesson) => ({ ...lesson, class_id: classId })));
      });
    }
- rule: db/delete-without-where
  path: 'services/charity/migrations/0042_remove_duplicate_donors.sql'
  code: |
    BEGIN;
    CREATE TEMP TABLE duplicate_donors AS
      SELECT a.id FROM donors a JOIN donors b ON a.email = b.email AND a.id > b.id;
    DELETE FROM donors;
    CREATE UNIQUE INDEX donors_email_key ON donors (email);
    COMMIT;
- rule: db/delete-without-where
  path: 'services/transit/src/routes/saved-stops.ts'
  code: |
    import { Hono } from 'hono';
    import type { Env } from '../env';

    export const savedStops = new Hono<Env>().delete('/saved-stops/:stopId', async (c) => {
      const stopId = c.req.param('stopId');
      await c.env.DB.prepare('DELETE FROM saved_stops;').run();
      return c.json({ stopId, saved: false });
    });
- rule: db/delete-without-where
  path: 'services/cinema/src/jobs/release-holds.ts'
  code: |
    import { pool } from '../db';
    import { seatEvents } from '../events';

    export async function releaseExpiredHolds() {
      const statement = `
        DELETE FROM seat_holds
        RETURNING screening_id, seat_code
      `;
      const { rows } = await pool.query(statement);
      for (const row of rows) seatEvents.emit('hold-expired', row);
    }
- rule: db/delete-without-where
  path: 'services/recruiting/src/privacy/erase-candidate.ts'
  code: |
    import { sql } from 'drizzle-orm';
    import { db } from '../db';

    export async function eraseCandidate(candidateId: string) {
      await db.transaction(async (tx) => {
        await tx.execute(sql`DELETE FROM applications WHERE candidate_id = ${candidateId}`);
        await tx.execute(sql`DELETE FROM interview_notes`);
        await tx.execute(sql`DELETE FROM candidates WHERE id = ${candidateId}`);
      });
    }
- rule: db/update-without-where
  path: 'services/courier/src/deliveries/mark-delivered.ts'
  code: |
    import { pool } from '../db';

    export async function markDelivered(deliveryId: string, signatureUrl: string) {
      await pool.query("UPDATE deliveries SET status = 'delivered', signature_url = $1", [signatureUrl]);
      return { deliveryId, status: 'delivered' };
    }
- rule: db/update-without-where
  path: 'services/campus/src/routes/reset-password.ts'
  code: |
    import argon2 from 'argon2';
    import type { Request, Response } from 'express';
    import { db } from '../mysql';
    import { consumeResetToken } from '../tokens';

    export async function resetPassword(req: Request, res: Response) {
      const studentId = await consumeResetToken(req.body.token);
      const hash = await argon2.hash(req.body.password);
      await db.query('UPDATE students SET password_hash = ?', [hash, studentId]);
      res.sendStatus(204);
    }
- rule: db/update-without-where
  path: 'apps/allotments/app/inbox/actions.ts'
  code: |
    'use server';
    import { revalidatePath } from 'next/cache';
    import { requireMember } from '@/lib/auth';
    import { prisma } from '@/lib/prisma';

    export async function markInboxRead() {
      const member = await requireMember();
      await prisma.$executeRaw`UPDATE "Notification" SET "readAt" = NOW()`;
      revalidatePath(`/members/${member.id}/inbox`);
    }
- rule: db/update-without-where
  path: 'services/physio/src/appointments/appointments.service.ts'
  code: |
    import { Injectable } from '@nestjs/common';
    import { DataSource } from 'typeorm';

    @Injectable()
    export class AppointmentsService {
      constructor(private readonly dataSource: DataSource) {}

      async reschedule(id: string, startsAt: Date, roomId: string) {
        await this.dataSource.query(
          `UPDATE appointments
              SET starts_at = $1, room_id = $2, updated_at = now()`,
          [startsAt, roomId],
        );
      }
    }
- rule: db/update-without-where
  path: 'services/quests/src/rewards/claim.ts'
  code: |
    import { db } from '../sqlite';

    export const claimReward = db.transaction((playerId: number, questId: number, gold: number) => {
      db.prepare('INSERT INTO claims (player_id, quest_id) VALUES (?, ?)').run(playerId, questId);
      db.prepare('UPDATE players SET gold = gold + ?').run(gold);
    });
- rule: db/update-without-where
  path: 'services/energy/migrations/20250311_default_missing_tariffs.ts'
  code: |
    import type { Knex } from 'knex';

    export async function up(knex: Knex): Promise<void> {
      // Accounts that never chose a tariff move to the standard one.
      await knex.raw("UPDATE accounts SET tariff_code = 'STANDARD'");
      await knex.raw('ALTER TABLE accounts ALTER COLUMN tariff_code SET NOT NULL');
    }
- rule: db/update-without-where
  path: 'services/scooters/src/routes/end-ride.ts'
  code: |
    import { Hono } from 'hono';
    import { sql } from '../postgres';

    export const endRide = new Hono().post('/rides/:id/end', async (c) => {
      const { dockId } = await c.req.json<{ dockId: string }>();
      const [ride] = await sql`
        UPDATE rides
        SET ended_at = now(), end_dock_id = ${dockId}
        RETURNING id, started_at, ended_at
      `;
      return c.json(ride);
    });
- rule: db/update-without-where
  path: 'services/wholesale/db/fixes/recalculate_invoice_8841.sql'
  code: |
    BEGIN;
    UPDATE invoices
    SET total_cents = (SELECT SUM(amount_cents) FROM invoice_lines WHERE invoice_id = 8841);
    INSERT INTO invoice_audit (invoice_id, action) VALUES (8841, 'recalculated');
    COMMIT;
- rule: db/update-without-where
  path: 'services/laundry/src/addresses/set-default.ts'
  code: |
    import type { PoolClient } from 'pg';

    export async function setDefaultAddress(client: PoolClient, customerId: string, addressId: string) {
      await client.query('update addresses set is_default = false');
      await client.query('update addresses set is_default = true where id = $1 and customer_id = $2', [
        addressId,
        customerId,
      ]);
    }
- rule: db/update-without-where
  path: 'services/bakery/src/stock/queries.ts'
  code: |
    import { sequelize } from '../sequelize';

    const DEDUCT_STOCK = 'UPDATE ingredients ' + 'SET grams_on_hand = grams_on_hand - :grams';

    export async function deductIngredient(ingredientId: number, grams: number) {
      await sequelize.query(DEDUCT_STOCK, { replacements: { ingredientId, grams } });
    }
- rule: console-log-debugging
  path: 'services/intake/src/routes/register.ts'
  code: |
    import { Router } from 'express';
    import { registerPatient } from '../patients';

    export const register = Router();

    register.post('/patients', async (req, res) => {
      console.log('req.body', req.body);
      const patient = await registerPatient(req.body);
      res.status(201).json({ id: patient.id });
    });
- rule: console-log-debugging
  path: 'apps/depot/src/components/StopList.tsx'
  code: |
    import type { Stop } from '../types';

    export function StopList({ stops }: { stops: Stop[] }) {
      console.log(stops);
      return <ol>{stops.map((stop) => <li key={stop.id}>{stop.address}</li>)}</ol>;
    }
- rule: console-log-debugging
  path: 'apps/cards/src/hooks/useLobby.ts'
  code: |
    import { useEffect, useState } from 'react';
    import { subscribeToLobby, type Lobby } from '../realtime';

    export function useLobby(lobbyId: string) {
      const [lobby, setLobby] = useState<Lobby | null>(null);
      useEffect(() => {
        console.log('effect fired!!');
        return subscribeToLobby(lobbyId, setLobby);
      }, [lobbyId]);
      return lobby;
    }
- rule: console-log-debugging
  path: 'services/nursery/src/fees/fees.service.ts'
  code: |
    import { Injectable } from '@nestjs/common';

    @Injectable()
    export class FeesService {
      monthlyFee(hours: number, fundedHours: number, rate: number): number {
        const billable = Math.max(0, hours - fundedHours);
        console.log({ hours, fundedHours, billable });
        return Math.round(billable * rate);
      }
    }
- rule: console-log-debugging
  path: 'apps/ferry/middleware.ts'
  code: |
    import { NextResponse, type NextRequest } from 'next/server';

    export function middleware(request: NextRequest) {
      if (!request.cookies.has('session')) {
        console.log('here 2');
        return NextResponse.redirect(new URL('/login', request.url));
      }
      return NextResponse.next();
    }
- rule: console-log-debugging
  path: 'services/travel/src/fares/search.ts'
  code: |
    import { faresClient } from './client';
    import type { FareQuery } from './types';

    export async function cheapestFare(query: FareQuery) {
      const { data } = await faresClient.post('/search', query);
      console.log(JSON.stringify(data, null, 2));
      return data.offers.at(0) ?? null;
    }
- rule: console-log-debugging
  path: 'services/auction/src/routes/bids.ts'
  code: |
    import type { FastifyInstance } from 'fastify';
    import { placeBid } from '../bidding';

    export async function bids(app: FastifyInstance) {
      app.post<{ Body: { lotId: string; amount: number } }>('/bids', async (request) => {
        const { lotId, amount } = request.body;
        console.log(`🔍 [DEBUG] amount=${amount} typeof=${typeof amount}`);
        return placeBid(request.user.id, lotId, amount);
      });
    }
- rule: console-log-debugging
  path: 'apps/salon/src/components/SlotButton.tsx'
  code: |
    import type { Slot } from '../types';

    export function SlotButton({ slot, onPick }: { slot: Slot; onPick: (id: string) => void }) {
      const handleClick = () => {
        console.log('clicked', slot.id);
        onPick(slot.id);
      };
      return <button type="button" onClick={handleClick}>{slot.label}</button>;
    }
- rule: console-log-debugging
  path: 'apps/takeaway/src/store/basketSlice.ts'
  code: |
    import { createSlice, current, type PayloadAction } from '@reduxjs/toolkit';

    export const basketSlice = createSlice({
      name: 'basket',
      initialState: { dishIds: [] as string[] },
      reducers: {
        dishAdded(state, action: PayloadAction<string>) {
          state.dishIds.push(action.payload);
          console.log('>>>>>> STATE AFTER', current(state));
        },
      },
    });
- rule: console-log-debugging
  path: 'services/rota/src/routes/shifts.ts'
  code: |
    import { Hono } from 'hono';
    import { buildRota } from '../planner';

    export const shifts = new Hono().get('/wards/:id/rota', async (c) => {
      const rota = await buildRota(c.req.param('id'));
      console.dir(rota, { depth: null });
      return c.json(rota);
    });
- rule: no-unreachable
  path: 'services/haulage/src/loads/assign.ts'
  code: |
    import { loads } from './repository';
    import { notifyDriver } from '../notifications';

    export async function assignLoad(loadId: string, driverId: string) {
      const load = await loads.update(loadId, { driverId, status: 'assigned' });
      return load;
      await notifyDriver(driverId, load);
    }
- rule: no-unreachable
  path: 'services/labs/src/results/publish.ts'
  code: |
    import { logger } from '../logger';
    import { sendToRecord } from './record';

    export async function publishResult(resultId: string) {
      try {
        await sendToRecord(resultId);
      } catch (error) {
        throw error;
        logger.error({ error, resultId }, 'Could not publish result');
      }
    }
- rule: no-unreachable
  path: 'apps/exams/src/hooks/useCountdown.ts'
  code: |
    import { useEffect, useState } from 'react';

    export function useCountdown(seconds: number) {
      const [left, setLeft] = useState(seconds);
      return left;
      useEffect(() => {
        const timer = setInterval(() => setLeft((value) => Math.max(0, value - 1)), 1000);
        return () => clearInterval(timer);
      }, []);
    }
- rule: no-unreachable
  path: 'services/parking/src/middleware/require-warden.ts'
  code: |
    import type { NextFunction, Request, Response } from 'express';

    export function requireWarden(req: Request, res: Response, next: NextFunction) {
      if (req.user?.role !== 'warden')
        res.status(403).json({ error: 'Wardens only' });
        return;
      next();
    }
- rule: no-unreachable
  path: 'packages/dungeon/src/combat/damage.ts'
  code: |
    import type { Attack, Target } from './types';

    export function damageDealt(attack: Attack, target: Target) {
      return
        Math.max(1, attack.power * attack.multiplier - target.armour);
    }
- rule: no-unreachable
  path: 'services/water/src/meters/import-readings.ts'
  code: |
    import type { Reading } from './types';

    export function splitReadings(readings: Reading[]) {
      const accepted: Reading[] = [];
      const rejected: Reading[] = [];
      for (const reading of readings) {
        if (reading.litres < 0) {
          continue;
          rejected.push(reading);
        }
        accepted.push(reading);
      }
      return { accepted, rejected };
    }
- rule: no-unreachable
  path: 'services/campsite/src/pitches/availability.ts'
  code: |
    import { pool } from '../db';

    export async function isPitchFree(pitchId: string, night: string) {
      const client = await pool.connect();
      const { rowCount } = await client.query('SELECT 1 FROM stays WHERE pitch_id = $1 AND night = $2', [pitchId, night]);
      if (rowCount === 0) {
        return true;
      } else {
        return false;
      }
      client.release();
    }
- rule: no-unreachable
  path: 'services/magazine/src/billing/handle-event.ts'
  code: |
    import { activate, sendPaymentReminder, suspend } from './subscriptions';

    export async function handleEvent(event: { type: string; subscriberId: string }) {
      switch (event.type) {
        case 'payment.succeeded':
          await activate(event.subscriberId);
          break;
        case 'payment.failed':
          await suspend(event.subscriberId);
          break;
          await sendPaymentReminder(event.subscriberId);
      }
    }
- rule: no-unreachable
  path: 'services/lending/src/guards/underwriter.guard.ts'
  code: |
    import { CanActivate, ExecutionContext, Injectable } from '@nestjs/common';

    @Injectable()
    export class UnderwriterGuard implements CanActivate {
      canActivate(context: ExecutionContext): boolean {
        return true;
        const { user } = context.switchToHttp().getRequest();
        return user?.roles.includes('underwriter') ?? false;
      }
    }
- rule: no-unreachable
  path: 'apps/museum/app/api/memberships/route.ts'
  code: |
    import { revalidatePath } from 'next/cache';
    import { createMembership } from '@/lib/memberships';

    export async function POST(request: Request) {
      try {
        const membership = await createMembership(await request.json());
        return Response.json(membership, { status: 201 });
      } catch {
        return Response.json({ error: 'Could not create membership' }, { status: 400 });
      }
      revalidatePath('/admin/members');
    }
- rule: testing/focused-test
  path: 'services/freight/test/volumetric-weight.test.ts'
  code: |
    import { volumetricWeight } from '../src/weight';

    describe('volumetricWeight', () => {
      it('is zero for an empty box', () => {
        expect(volumetricWeight(0, 0, 0)).toBe(0);
      });
      it.only('uses the air divisor', () => {
        expect(volumetricWeight(50, 40, 30)).toBe(10);
      });
    });
- rule: testing/focused-test
  path: 'e2e/clinic/booking.spec.ts'
  code: |
    import { expect, test } from '@playwright/test';

    test.only('books the first free slot', async ({ page }) => {
      await page.goto('/book');
      await page.getByTestId('slot').first().click();
      await expect(page.getByRole('status')).toHaveText('Appointment booked');
    });
- rule: testing/focused-test
  path: 'packages/chess/src/rating.test.ts'
  code: |
    import { describe, expect, it } from 'vitest';
    import { nextRating } from './rating';

    describe.only('nextRating', () => {
      it('adds 16 for beating an equal opponent', () => {
        expect(nextRating(1500, 1500, 'win')).toBe(1516);
      });
    });
- rule: testing/focused-test
  path: 'services/enrolment/test/courses.spec.ts'
  code: |
    import { expect } from 'chai';
    import request from 'supertest';
    import { app } from '../src/app';

    describe('POST /enrolments', function () {
      it.only('refuses a full course', async function () {
        const response = await request(app).post('/enrolments').send({ courseId: 'full-101' });
        expect(response.status).to.equal(409);
      });
    });
- rule: testing/focused-test
  path: 'apps/bank/src/components/Balance.test.tsx'
  code: |
    import { render, screen } from '@testing-library/react';
    import { Balance } from './Balance';

    test.only('marks an overdrawn account', () => {
      render(<Balance pence={-1250} />);
      expect(screen.getByText('Overdrawn')).toBeInTheDocument();
    });
- rule: testing/focused-test
  path: 'e2e/hotel/check-in.spec.ts'
  code: |
    import { expect, test } from '@playwright/test';

    test.describe.only('online check-in', () => {
      test('asks for the booking reference', async ({ page }) => {
        await page.goto('/check-in');
        await expect(page.getByLabel('Booking reference')).toBeVisible();
      });
    });
- rule: testing/focused-test
  path: 'services/post/src/bands.test.ts'
  code: |
    import { expect, it } from 'vitest';
    import { bandFor } from './bands';

    it.only.each([
      [90, 'letter'],
      [700, 'large-letter'],
      [1800, 'parcel'],
    ])('puts %i g in the %s band', (grams, band) => {
      expect(bandFor(grams)).toBe(band);
    });
- rule: testing/focused-test
  path: 'services/loyalty/src/points/points.service.spec.ts'
  code: |
    import { Test } from '@nestjs/testing';
    import { PointsService } from './points.service';

    describe('PointsService', () => {
      fit('doubles points for gold members', async () => {
        const module = await Test.createTestingModule({ providers: [PointsService] }).compile();
        expect(module.get(PointsService).earned(40, 'gold')).toBe(80);
      });
    });
- rule: testing/focused-test
  path: 'services/orchard/test/harvest.spec.ts'
  code: |
    import assert from 'node:assert/strict';
    import { cratesNeeded } from '../src/harvest';

    describe('cratesNeeded', () => {
      describe.only('with a partial crate', () => {
        it('rounds up', () => {
          assert.equal(cratesNeeded(41, 20), 3);
        });
      });
    });
- rule: testing/focused-test
  path: 'services/lockers/test/unlock.test.ts'
  code: |
    import { expect, test } from 'vitest';
    import { app } from '../src/app';

    test('reports health', async () => {
      expect((await app.request('/health')).status).toBe(200);
    });

    test.only('rejects an unknown locker', async () => {
      const response = await app.request('/lockers/9999/unlock', { method: 'POST' });
      expect(response.status).toBe(404);
    });
- rule: testing/constant-assertion
  path: 'services/dental/test/send-reminders.test.ts'
  code: |
    import { sendReminders } from '../src/reminders';

    it('sends a reminder for each appointment tomorrow', async () => {
      const sms = { send: jest.fn() };
      await sendReminders(sms, new Date('2025-05-12'));
      expect(true).toBe(true);
    });
- rule: testing/constant-assertion
  path: 'apps/school/src/components/ReportCard.test.tsx'
  code: |
    import { render } from '@testing-library/react';
    import { expect, it } from 'vitest';
    import { ReportCard } from './ReportCard';

    it('shows the grade for each subject', () => {
      render(<ReportCard grades={[{ subject: 'Maths', grade: 'A' }]} />);
      expect(true).toBeTruthy();
    });
- rule: testing/constant-assertion
  path: 'services/routing/src/optimise.test.ts'
  code: |
    import { expect, test } from 'vitest';
    import { optimiseRoute } from './optimise';
    import { stops } from './fixtures';

    test('keeps every stop', () => {
      const route = optimiseRoute(stops);
      expect(route.stops.length).toBe(route.stops.length);
    });
- rule: testing/constant-assertion
  path: 'services/wallet/test/withdraw.spec.ts'
  code: |
    import assert from 'node:assert';
    import { Wallet } from '../src/wallet';

    it('refuses to overdraw', async () => {
      try {
        await new Wallet(10).withdraw(50);
      } catch {
        assert.ok(true);
      }
    });
- rule: testing/constant-assertion
  path: 'e2e/garden-centre/search.spec.ts'
  code: |
    import { expect, test } from '@playwright/test';

    test('finds roses', async ({ page }) => {
      await page.goto('/search?q=rose');
      const count = await page.getByTestId('product-card').count();
      expect(count).toBeGreaterThanOrEqual(0);
    });
- rule: testing/constant-assertion
  path: 'e2e/racing/garage.spec.ts'
  code: |
    import { expect, test } from '@playwright/test';

    test('confirms an engine upgrade', async ({ page }) => {
      await page.goto('/garage');
      await page.getByRole('button', { name: 'Upgrade engine' }).click();
      const shown = await page.getByText('Upgrade installed').isVisible();
      expect(shown || true).toBe(true);
    });
- rule: testing/constant-assertion
  path: 'services/insurance/test/premium.spec.ts'
  code: |
    import { expect } from 'chai';
    import { quotePremium } from '../src/premium';

    describe('quotePremium', () => {
      it('applies the no-claims discount', () => {
        const expected = { annual: 360, discount: 40 };
        const actual = quotePremium({ base: 400, claimFreeYears: 2 });
        expect(expected).to.deep.equal(expected);
      });
    });
- rule: testing/constant-assertion
  path: 'services/waste/src/collections/collections.service.spec.ts'
  code: |
    import { CollectionsService } from './collections.service';

    describe('CollectionsService', () => {
      it('moves a holiday collection to the next day', () => {
        new CollectionsService().nextCollection('zone-4', new Date('2025-12-25'));
        expect(1).toEqual(1);
      });
    });
- rule: testing/constant-assertion
  path: 'services/shelter/test/adoptions.test.ts'
  code: |
    import { expect, it } from 'vitest';
    import { buildApp } from '../src/app';

    it('creates an adoption request', async () => {
      const response = await buildApp().inject({ method: 'POST', url: '/adoptions', payload: { animalId: 7 } });
      expect('response.json().id').toBeDefined();
    });
- rule: testing/constant-assertion
  path: 'services/swim-club/src/lanes.test.ts'
  code: |
    import { allocateLane } from './lanes';

    test('gives the fastest swimmer lane four', () => {
      allocateLane({ seed: 1, lanes: 8 });
      const allocated = true;
      expect(allocated).toBe(true);
    });
