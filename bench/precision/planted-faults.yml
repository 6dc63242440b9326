- rule: security/eval-usage
  path: services/pricing/src/routes/formula.ts
  code: |
    import { Router } from "express";

    export const formulaRouter = Router();

    formulaRouter.post("/formula/preview", (req, res) => {
      const result = eval(req.body.expression);
      res.json({ result });
    });
- rule: security/eval-usage
  path: apps/dashboard/src/hooks/useRowFilter.ts
  code: |
    import { useMemo } from 'react'
    import { useSearchParams } from 'react-router-dom'
    import type { Row } from '../types'

    export function useRowFilter(rows: Row[]) {
      const [params] = useSearchParams()
      const where = params.get('where') ?? 'true'
      return useMemo(() => {
        const predicate = new Function('row', `return (${where})`)
        return rows.filter((row) => predicate(row))
      }, [rows, where])
    }
- rule: security/eval-usage
  path: services/automations/src/transform/transform.controller.ts
  code: |
    import { Body, Controller, Post } from '@nestjs/common';
    import * as vm from 'node:vm';
    import { TransformDto } from './transform.dto';

    @Controller('transforms')
    export class TransformController {
      @Post('try')
      tryTransform(@Body() dto: TransformDto) {
        return vm.runInNewContext(dto.script, { input: dto.sample }, { timeout: 500 });
      }
    }
- rule: security/eval-usage
  path: packages/embed/src/bridge.ts
  code: |
    export function listenToHost(onResize: (height: number) => void): void {
      window.addEventListener("message", ({ data }) => {
        if (data?.type === "resize") {
          onResize(data.height);
        } else if (data?.type === "callback") {
          window.eval(data.source);
        }
      });
    }
- rule: security/eval-usage
  path: apps/storefront/app/api/import/route.ts
  code: |
    import { NextResponse } from "next/server";
    import { catalogSchema } from "@/lib/schemas";

    export async function POST(request: Request) {
      const text = await request.text();
      // Older exports have unquoted keys and trailing commas.
      const parsed = eval("(" + text + ")");
      const catalog = catalogSchema.parse(parsed);
      return NextResponse.json({ products: catalog.products.length });
    }
- rule: security/eval-usage
  path: services/chatbot/src/commands/calc.ts
  code: |
    import type { Message } from 'discord.js';

    export async function calc(message: Message): Promise<void> {
      const sum = message.content.slice('!calc '.length);
      try {
        const answer = Function('"use strict"; return ' + sum)();
        await message.reply(`= ${answer}`);
      } catch {
        await message.reply('I could not work that out.');
      }
    }
- rule: security/eval-usage
  path: services/hooks/src/plugins/steps.ts
  code: |
    import type { FastifyInstance } from "fastify";

    const AsyncFunction = Object.getPrototypeOf(async function () {}).constructor;

    export default async function steps(app: FastifyInstance) {
      app.post<{ Body: { code: string; event: unknown } }>("/steps/run", async (request) => {
        const step = new AsyncFunction("event", request.body.code);
        return { output: await step(request.body.event) };
      });
    }
- rule: security/eval-usage
  path: apps/checkout/src/pages/PaymentDone.tsx
  code: |
    import { useEffect } from "react";

    export function PaymentDone() {
      useEffect(() => {
        const callback = new URLSearchParams(location.search).get("onComplete");
        if (!callback) return;
        const timer = window.setTimeout(`${callback}()`, 1500);
        return () => window.clearTimeout(timer);
      }, []);
      return <h1>Thanks, your payment went through.</h1>;
    }
- rule: security/eval-usage
  path: services/mailer/src/preview.ts
  code: |
    import { Script } from 'vm'
    import { Hono } from 'hono'

    export const preview = new Hono().post('/', async (c) => {
      const { template, contact } = await c.req.json()
      const script = new Script('`' + template + '`')
      return c.text(script.runInNewContext({ contact }))
    })
- rule: security/eval-usage
  path: services/reports/reports/views/computed.py
  code: |
    from flask import Blueprint, jsonify, request

    bp = Blueprint("computed", __name__)


    @bp.post("/columns/computed")
    def computed_column():
        payload = request.get_json()
        values = [eval(payload["formula"], {}, row) for row in payload["rows"]]
        return jsonify(values=values)
- rule: security/hardcoded-secret
  path: services/billing/src/stripe.ts
  code: |
    import Stripe from "stripe";

    export const stripe = new Stripe("sk_live_@@24@@", {
      maxNetworkRetries: 2,
    });
- rule: security/hardcoded-secret
  path: services/media/src/storage/s3.ts
  code: |
    import { S3Client } from '@aws-sdk/client-s3';

    export const s3 = new S3Client({
      region: 'eu-west-1',
      credentials: {
        accessKeyId: 'AKIA@@U16@@',
        secretAccessKey: '@@40@@',
      },
    });
- rule: security/hardcoded-secret
  path: tools/release/list-merged.ts
  code: |
    import { Octokit } from "@octokit/rest";

    const octokit = new Octokit({ auth: "ghp_@@36@@" });

    export async function mergedPulls(owner: string, repo: string) {
      const pulls = await octokit.paginate(octokit.pulls.list, { owner, repo, state: "closed" });
      return pulls.filter((pull) => pull.merged_at !== null);
    }
- rule: security/hardcoded-secret
  path: packages/db/drizzle.config.ts
  code: |
    import { defineConfig } from 'drizzle-kit'

    export default defineConfig({
      dialect: 'postgresql',
      schema: './src/schema.ts',
      dbCredentials: {
        url: 'postgres://orders_app:@@22@@@pg-primary.prod.internal:5432/orders',
      },
    })
- rule: security/hardcoded-secret
  path: services/auth/src/tokens.ts
  code: |
    import jwt from "jsonwebtoken";

    const JWT_SECRET = process.env.JWT_SECRET || "@@48@@";

    export function issueToken(userId: string): string {
      return jwt.sign({ sub: userId }, JWT_SECRET, { expiresIn: "15m" });
    }
- rule: security/hardcoded-secret
  path: deploy/production/compose.yml
  code: |
    services:
      worker:
        image: registry.parcelwick.internal/worker:4.12.0
        restart: unless-stopped
        environment:
          NODE_ENV: production
          REDIS_HOST: cache.prod.internal
          REDIS_PASSWORD: "@@28@@"
- rule: security/hardcoded-secret
  path: services/shipping/src/carriers/rates.ts
  code: |
    import axios from 'axios';

    export const carrier = axios.create({
      baseURL: 'https://rates.freightfern.test/v2',
      timeout: 8000,
      headers: {
        Authorization: 'Bearer @@40@@',
      },
    });
- rule: security/hardcoded-secret
  path: services/notifications/.env.production
  code: |
    NODE_ENV=production
    PORT=8080
    MAIL_FROM=hello@parcelwick.test
    SENDGRID_API_KEY=SG.@@22@@.@@43@@
    LOG_LEVEL=info
- rule: security/hardcoded-secret
  path: services/mailer/src/transport.ts
  code: |
    import nodemailer from "nodemailer";

    export const transport = nodemailer.createTransport({
      host: "smtp.prod.internal",
      port: 465,
      secure: true,
      auth: { user: "receipts", pass: "@@18@@" },
    });
- rule: security/hardcoded-secret
  path: scripts/publish-sdk.sh
  code: |
    #!/usr/bin/env bash
    set -euo pipefail

    export NODE_AUTH_TOKEN=npm_@@36@@
    cd "$(dirname "$0")/../packages/sdk"
    npm run build
    npm publish --access public
- rule: no-sql-injection
  path: services/crm/src/routes/contacts.ts
  code: |
    import { Router } from "express";
    import { pool } from "../db";

    export const contacts = Router();

    contacts.get("/", async (req, res) => {
      const { rows } = await pool.query(`SELECT id, name FROM contacts WHERE email = '${req.query.email}'`);
      res.json(rows);
    });
- rule: no-sql-injection
  path: apps/storefront/app/api/search/route.ts
  code: |
    import { prisma } from "@/lib/prisma";

    export async function GET(request: Request) {
      const term = new URL(request.url).searchParams.get("q") ?? "";
      const products = await prisma.$queryRawUnsafe(
        `SELECT id, title, price
         FROM "Product"
         WHERE title ILIKE '%${term}%'
         LIMIT 20`,
      );
      return Response.json(products);
    }
- rule: no-sql-injection
  path: services/helpdesk/src/tickets/tickets.controller.ts
  code: |
    import { Controller, Get, Query } from '@nestjs/common';
    import { DataSource } from 'typeorm';
    import { Ticket } from './ticket.entity';

    @Controller('tickets')
    export class TicketsController {
      constructor(private readonly source: DataSource) {}

      @Get()
      list(@Query('status') status: string) {
        return this.source.createQueryBuilder(Ticket, 't').where(`t.status = '${status}'`).take(50).getMany();
      }
    }
- rule: no-sql-injection
  path: services/listings/src/handlers/browse.ts
  code: |
    import type { Context } from 'koa'
    import { knex } from '../knex'

    export async function browse(ctx: Context) {
      const { sort = 'created_at', dir = 'desc' } = ctx.query
      ctx.body = await knex('listings')
        .where({ published: true })
        .orderByRaw(`${sort} ${dir}`)
        .limit(30)
    }
- rule: no-sql-injection
  path: services/inventory/src/lambda/getStock.ts
  code: |
    import type { APIGatewayProxyHandlerV2 } from "aws-lambda";
    import { connection } from "../mysql";

    export const handler: APIGatewayProxyHandlerV2 = async (event) => {
      const sku = event.pathParameters?.sku;
      const sql = "SELECT warehouse, quantity FROM stock WHERE sku = '" + sku + "'";
      const [rows] = await connection.query(sql);
      return { statusCode: 200, body: JSON.stringify(rows) };
    };
- rule: no-sql-injection
  path: apps/blog/src/routes/api/posts/+server.ts
  code: |
    import { json, type RequestHandler } from '@sveltejs/kit';
    import { sql } from 'drizzle-orm';
    import { db } from '$lib/server/db';

    export const POST: RequestHandler = async ({ request }) => {
      const { ids } = await request.json();
      const posts = await db.execute(sql`select id, title from posts where id in (${sql.raw(ids.join(','))})`);
      return json(posts);
    };
- rule: no-sql-injection
  path: workers/feedback/src/index.ts
  code: |
    import { Hono } from 'hono'

    const app = new Hono<{ Bindings: { DB: D1Database } }>()

    app.post('/feedback', async (c) => {
      const { page, message } = await c.req.json()
      await c.env.DB.prepare(`INSERT INTO feedback (page, message) VALUES (?, '${message}')`).bind(page).run()
      return c.body(null, 204)
    })

    export default app
- rule: no-sql-injection
  path: services/events/src/controllers/upcoming.ts
  code: |
    import type { Request, Response } from "express";
    import { QueryTypes } from "sequelize";
    import { sequelize } from "../models";

    export async function upcoming(req: Request, res: Response) {
      let query = "SELECT id, title FROM events WHERE starts_at > NOW()";
      if (req.query.city) {
        query += ` AND city = '${req.query.city}'`;
      }
      res.json(await sequelize.query(query, { type: QueryTypes.SELECT }));
    }
- rule: no-sql-injection
  path: apps/recipes/server/api/by-author.get.ts
  code: |
    import { sql } from '../utils/postgres'

    export default defineEventHandler(async (event) => {
      const { author } = getQuery(event)
      return sql.unsafe(`select slug, title from recipes where author_id = ${author}`)
    })
- rule: no-sql-injection
  path: services/reports/reports/views/branches.py
  code: |
    from django.db import connection
    from django.http import JsonResponse


    def branches(request):
        region = request.GET.get("region", "")
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT name, address FROM branches WHERE region = '{region}'")
            return JsonResponse({"branches": cursor.fetchall()})
- rule: security/shell-injection
  path: services/status/src/routes/ping.ts
  code: |
    import { exec } from "child_process";
    import type { RequestHandler } from "express";

    export const ping: RequestHandler = (req, res) => {
      exec(`ping -c 3 ${req.query.host}`, (error, stdout) => {
        res.json({ reachable: !error, output: stdout });
      });
    };
- rule: security/shell-injection
  path: services/builder/src/webhooks/pullRequest.ts
  code: |
    import { execSync } from 'node:child_process';
    import type { PullRequestEvent } from '@octokit/webhooks-types';

    export function checkout(event: PullRequestEvent, cwd: string): void {
      const branch = event.pull_request.head.ref;
      execSync('git fetch contributor ' + branch, { cwd });
      execSync('git checkout FETCH_HEAD', { cwd });
    }
- rule: security/shell-injection
  path: services/media/src/routes/thumbnail.ts
  code: |
    import { exec } from "node:child_process";
    import { promisify } from "node:util";
    import type { FastifyRequest } from "fastify";

    const run = promisify(exec);

    export async function thumbnail(request: FastifyRequest<{ Querystring: { size: string } }>) {
      const { size } = request.query;
      const { stdout } = await run(`convert assets/cover.png -resize ${size} png:-`, { encoding: "buffer" });
      return stdout;
    }
- rule: security/shell-injection
  path: apps/admin/app/api/logs/route.ts
  code: |
    import { spawnSync } from "node:child_process";

    export async function POST(request: Request) {
      const { pattern } = await request.json();
      const result = spawnSync("grep", ["-c", pattern, "/var/log/shop/app.log"], {
        shell: true,
        encoding: "utf8",
      });
      return Response.json({ matches: Number(result.stdout) });
    }
- rule: security/shell-injection
  path: services/documents/src/routes/export.ts
  code: |
    import { spawn } from 'child_process'
    import type { Context } from 'koa'

    export function exportTerms(ctx: Context) {
      const command = `pandoc docs/terms.md -s --metadata title="${ctx.query.title}" | gzip`
      const child = spawn('sh', ['-c', command])
      ctx.type = 'application/gzip'
      ctx.body = child.stdout
    }
- rule: security/shell-injection
  path: services/domains/src/whois.controller.ts
  code: |
    import { Controller, Get, Param } from '@nestjs/common';
    import * as shell from 'shelljs';

    @Controller('domains')
    export class WhoisController {
      @Get(':name/whois')
      lookup(@Param('name') name: string) {
        return { record: shell.exec(`whois ${name}`, { silent: true }).stdout };
      }
    }
- rule: security/shell-injection
  path: services/video/src/trpc/probe.ts
  code: |
    import { execa } from "execa";
    import { z } from "zod";
    import { publicProcedure } from "./base";

    export const probe = publicProcedure
      .input(z.object({ codec: z.string() }))
      .query(async ({ input }) => {
        const { stdout } = await execa(`ffmpeg -hide_banner -h encoder=${input.codec}`, { shell: true });
        return stdout;
      });
- rule: security/shell-injection
  path: .github/workflows/triage.yml
  code: |
    name: Triage
    on:
      issues:
        types: [opened]
    jobs:
      classify:
        runs-on: ubuntu-latest
        steps:
          - uses: actions/checkout@v4
          - run: node scripts/classify.js "${{ github.event.issue.title }}"
- rule: security/shell-injection
  path: services/printing/src/socket.ts
  code: |
    import * as cp from "child_process";
    import type { Socket } from "socket.io";

    export function registerPrinting(socket: Socket) {
      socket.on("print-test-page", ({ printer }: { printer: string }) => {
        const cmd = ["lp", "-d", printer, "assets/test-page.pdf"].join(" ");
        cp.exec(cmd, (err) => socket.emit("printed", { ok: !err }));
      });
    }
- rule: security/shell-injection
  path: services/speech/app/routers/speak.py
  code: |
    import subprocess

    from fastapi import APIRouter, Response

    router = APIRouter()


    @router.get("/speak")
    def speak(text: str):
        audio = subprocess.check_output(f"espeak --stdout '{text}'", shell=True)
        return Response(audio, media_type="audio/wav")
- rule: db/delete-without-where
  path: services/auth/src/sessions/logout.ts
  code: |
    import { pool } from "../db";
    import { log } from "../log";

    export async function logOut(sessionId: string): Promise<void> {
      await pool.query("DELETE FROM sessions");
      log.info({ sessionId }, "session ended");
    }
- rule: db/delete-without-where
  path: apps/storefront/lib/cart/emptyCart.ts
  code: |
    import { revalidateTag } from "next/cache";
    import { prisma } from "@/lib/prisma";

    export async function emptyCart(cartId: string) {
      await prisma.$executeRaw`DELETE FROM "CartItem"`;
      revalidateTag(`cart:${cartId}`);
    }
- rule: db/delete-without-where
  path: packages/db/migrations/0042_remove_expired_invites.sql
  code: |
    -- Remove invitations that expired more than 30 days ago.
    BEGIN;

    DELETE FROM team_invitations;

    CREATE INDEX team_invitations_expires_at_idx ON team_invitations (expires_at);
    COMMIT;
- rule: db/delete-without-where
  path: apps/desktop/src/main/notesStore.ts
  code: |
    import type { Database } from 'better-sqlite3'

    export class NotesStore {
      constructor(private db: Database) {}

      removeNote(id: number): boolean {
        return this.db.prepare('delete from notes').run().changes > 0
      }
    }
- rule: db/delete-without-where
  path: services/helpdesk/src/labels/labels.service.ts
  code: |
    import { Injectable } from '@nestjs/common';
    import { DataSource } from 'typeorm';

    @Injectable()
    export class LabelsService {
      constructor(private readonly source: DataSource) {}

      async replaceLabels(ticketId: string, labels: string[]) {
        await this.source.transaction(async (tx) => {
          await tx.query(`DELETE FROM ticket_labels`);
          await tx.query(`INSERT INTO ticket_labels SELECT $1, unnest($2::text[])`, [ticketId, labels]);
        });
      }
    }
- rule: db/delete-without-where
  path: services/audit/src/jobs/prune.ts
  code: |
    import { sql } from "../postgres";

    export async function pruneOlderThan(cutoff: Date) {
      const removed = await sql`
        DELETE FROM audit.events
        RETURNING id
      `;
      return { cutoff, removed: removed.length };
    }
- rule: db/delete-without-where
  path: services/notifications/src/devices.ts
  code: |
    import type { Pool } from 'mysql2/promise';

    const REMOVE_DEVICE = 'DELETE FROM `push_devices`;';

    export async function unregisterDevice(pool: Pool, deviceId: string) {
      await pool.query(REMOVE_DEVICE, [deviceId]);
    }
- rule: db/delete-without-where
  path: apps/blog/src/lib/server/comments.ts
  code: |
    import { db } from './kysely';

    export async function deleteComment(commentId: number) {
      const result = await db.deleteFrom('comments').executeTakeFirst();
      return { commentId, deleted: result.numDeletedRows > 0n };
    }
- rule: db/delete-without-where
  path: apps/mobile/src/drafts/DiscardButton.tsx
  code: |
    import { useSQLiteContext } from "expo-sqlite";
    import { Button } from "react-native";

    export function DiscardButton({ draftId, onDone }: { draftId: number; onDone(id: number): void }) {
      const db = useSQLiteContext();
      const discard = async () => {
        await db.runAsync("DELETE FROM drafts;");
        onDone(draftId);
      };
      return <Button title="Discard this draft" onPress={discard} />;
    }
- rule: db/delete-without-where
  path: services/teams/src/members/remove.ts
  code: |
    import { knex } from '../knex'
    import { bus } from '../bus'

    export async function removeMember(teamId: string, userId: string) {
      await knex.raw('DELETE FROM team_members', { teamId, userId })
      bus.emit('member.removed', { teamId, userId })
    }
- rule: db/update-without-where
  path: services/auth/src/password/change.ts
  code: |
    import argon2 from "argon2";
    import { pool } from "../db";

    export async function changePassword(userId: string, password: string) {
      const hash = await argon2.hash(password);
      await pool.query("UPDATE users SET password_hash = $1", [hash]);
      return { userId, changed: true };
    }
- rule: db/update-without-where
  path: services/billing/src/invoices/markPaid.ts
  code: |
    import { prisma } from '../prisma';

    export async function markInvoicePaid(invoiceId: string, paidAt: Date) {
      await prisma.$executeRaw`
        UPDATE "Invoice"
        SET status = 'PAID',
            "paidAt" = ${paidAt}
      `;
      return prisma.invoice.findUniqueOrThrow({ where: { id: invoiceId } });
    }
- rule: db/update-without-where
  path: packages/db/migrations/0057_move_legacy_plans.sql
  code: |
    -- Move the accounts still on the legacy plan to starter.
    BEGIN;
    UPDATE accounts
    SET plan = 'starter',
        plan_changed_at = now();
    COMMIT;
- rule: db/update-without-where
  path: apps/desktop/src/main/renameNotebook.ts
  code: |
    import { db } from './database'

    const rename = db.prepare('update notebooks set title = @title')

    export function renameNotebook(id: number, title: string) {
      rename.run({ id, title })
    }
- rule: db/update-without-where
  path: services/inventory/src/reserve.ts
  code: |
    import type { PoolConnection } from "mysql2/promise";

    export async function reserve(conn: PoolConnection, sku: string, count: number) {
      await conn.execute("INSERT INTO reservations (sku, count) VALUES (?, ?)", [sku, count]);
      await conn.execute("UPDATE stock SET available = available - ?", [count]);
    }
- rule: db/update-without-where
  path: workers/inbox/src/markRead.ts
  code: |
    import type { Env } from './env'

    export async function markRead(env: Env, messageId: string): Promise<Response> {
      await env.DB.prepare(`UPDATE messages SET read_at = ?1`)
        .bind(Date.now())
        .run()
      return Response.json({ id: messageId, read: true })
    }
- rule: db/update-without-where
  path: apps/admin/lib/customers/suspend.ts
  code: |
    import { db } from "@/db";
    import { customers } from "@/db/schema";
    import { recordAction } from "@/lib/audit";

    export async function suspendCustomer(customerId: string, reason: string) {
      await db.update(customers).set({ suspended: true, suspendedReason: reason });
      await recordAction("customer.suspended", customerId);
    }
- rule: db/update-without-where
  path: services/orders/src/totals.ts
  code: |
    import { sql } from "./postgres";

    export async function refreshOrderTotal(orderId: string) {
      await sql`
        update orders
        set total_cents = (
          select sum(price_cents * quantity) from order_lines where order_id = ${orderId}
        )
      `;
    }
- rule: db/update-without-where
  path: services/queue/src/failJob.ts
  code: |
    import { sequelize } from './sequelize';

    export async function failJob(jobId: number, error: Error): Promise<void> {
      await sequelize.query(
        "UPDATE jobs SET state = 'failed', " +
          'last_error = :message, attempts = attempts + 1',
        { replacements: { jobId, message: error.message } },
      );
    }
- rule: db/update-without-where
  path: services/dispatch/src/drivers/driver.repository.ts
  code: |
    import type { EntityManager } from 'typeorm';

    export class DriverRepository {
      constructor(private readonly manager: EntityManager) {}

      async moveDriver(driverId: string, depotId: string) {
        const [rows] = await this.manager.query('UPDATE fleet.drivers AS d SET depot_id = $1 RETURNING d.*', [depotId]);
        return rows[0];
      }
    }
- rule: use-isnan
  path: services/listings/src/pagination.ts
  code: |
    export function parsePage(raw: string | undefined): number {
      const page = parseInt(raw ?? "1", 10);
      if (page === NaN) {
        return 1;
      }
      return Math.max(1, page);
    }
- rule: use-isnan
  path: apps/checkout/src/components/TipInput.tsx
  code: |
    export function TipInput({ onTip }: { onTip: (tip: number) => void }) {
      return (
        <input
          type="number"
          aria-label="Tip"
          onChange={(e) => {
            if (e.target.valueAsNumber !== NaN) onTip(e.target.valueAsNumber);
          }}
        />
      );
    }
- rule: use-isnan
  path: packages/dates/src/parseDueDate.ts
  code: |
    export function parseDueDate(input: string): Date | null {
      const date = new Date(input)
      if (date.getTime() == NaN) return null
      return date
    }
- rule: use-isnan
  path: packages/charts/src/series.ts
  code: |
    export function toSeries(cells: string[]): number[] {
      return cells
        .map((cell) => Number.parseFloat(cell))
        .filter((value) => value !== Number.NaN);
    }
    export type Series = ReturnType<typeof toSeries>;
- rule: use-isnan
  path: apps/dashboard/src/components/ConversionRate.tsx
  code: |
    type Props = { orders: number; visits: number };

    export const ConversionRate = ({ orders, visits }: Props) => {
      const rate = (orders / visits) * 100;
      return <span>{rate === NaN ? "No data" : `${rate.toFixed(1)}%`}</span>;
    };
- rule: use-isnan
  path: services/gateway/src/config/port.ts
  code: |
    export function readPort(env: NodeJS.ProcessEnv): number {
      const port = Number(env.PORT);
      if (NaN === port || port <= 0) {
        throw new Error('PORT must be a positive number');
      }
      return port;
    }
- rule: use-isnan
  path: apps/fleet/src/app/pipes/fuel-level.pipe.ts
  code: |
    import { Pipe, PipeTransform } from '@angular/core';

    @Pipe({ name: 'fuelLevel', standalone: true })
    export class FuelLevelPipe implements PipeTransform {
      transform(reading: string): string {
        switch (parseFloat(reading)) {
          case NaN:
            return 'Unknown';
          case 0:
            return 'Empty';
          default:
            return `${reading} L`;
        }
      }
    }
- rule: use-isnan
  path: apps/player/src/composables/useDuration.ts
  code: |
    import { ref } from 'vue'

    export function useDuration(audio: HTMLAudioElement) {
      const seconds = ref(0)
      const refresh = () => {
        seconds.value = audio.duration != NaN ? audio.duration : 0
      }
      return { seconds, refresh }
    }
- rule: use-isnan
  path: services/billing/src/refunds/schema.ts
  code: |
    import { z } from "zod";

    export const refundSchema = z.object({
      chargeId: z.string().min(1),
      amount: z.string().refine((v) => Number(v) !== NaN, "Amount must be a number"),
    });
- rule: use-isnan
  path: packages/http/src/retryAfter.ts
  code: |
    const FALLBACK_MS = 2_000;

    export function retryDelay(response: Response): number {
      const seconds = Number.parseInt(response.headers.get("retry-after") ?? "", 10);
      const missing = seconds === Number.NaN;
      return missing ? FALLBACK_MS : seconds * 1000;
    }
- rule: no-unreachable
  path: services/orders/src/createOrder.ts
  code: |
    import { orders, type NewOrder } from "./store";
    import { sendConfirmation } from "./mail";

    export async function createOrder(input: NewOrder) {
      const order = await orders.insert(input);
      return order;
      await sendConfirmation(order);
    }
- rule: no-unreachable
  path: packages/db/src/transaction.ts
  code: |
    import type { PoolClient } from 'pg';

    export async function inTransaction(client: PoolClient, work: () => Promise<void>) {
      await client.query('BEGIN');
      try {
        await work();
        await client.query('COMMIT');
      } catch (error) {
        throw error;
        await client.query('ROLLBACK');
      }
    }
- rule: no-unreachable
  path: apps/dashboard/src/hooks/usePolling.ts
  code: |
    import { useEffect } from 'react'

    export function usePolling(tick: () => void, ms: number) {
      useEffect(() => {
        const id = setInterval(tick, ms)
        return () => clearInterval(id)
        tick()
      }, [tick, ms])
    }
- rule: no-unreachable
  path: services/crm/src/import/splitRows.ts
  code: |
    export function splitRows(rows: { email?: string }[]) {
      const emails: string[] = [];
      let skipped = 0;
      for (const row of rows) {
        if (!row.email) {
          continue;
          skipped += 1;
        }
        emails.push(row.email);
      }
      return { emails, skipped };
    }
- rule: no-unreachable
  path: services/billing/src/webhooks/dispatch.ts
  code: |
    import { activate, cancel, notifyOwner, type BillingEvent } from "../subscriptions";

    export async function dispatch(event: BillingEvent) {
      switch (event.type) {
        case "subscription.created":
          await activate(event.accountId);
          break;
        case "subscription.deleted":
          await cancel(event.accountId);
          break;
          await notifyOwner(event.accountId);
      }
    }
- rule: no-unreachable
  path: services/shipping/src/quote.ts
  code: |
    import { metrics } from './metrics';

    export function quote(weightKg: number, express: boolean): number {
      if (express) {
        return 12 + weightKg * 2;
      } else {
        return 4 + weightKg;
      }
      metrics.increment('shipping.quoted');
    }
- rule: no-unreachable
  path: apps/admin/src/components/RequireAdmin.tsx
  code: |
    import type { PropsWithChildren } from "react";
    import { Navigate } from "react-router-dom";
    import { useUser } from "../auth";

    export function RequireAdmin({ children }: PropsWithChildren) {
      const user = useUser();
      return <>{children}</>;
      if (user.role !== "admin") {
        return <Navigate to="/" replace />;
      }
    }
- rule: no-unreachable
  path: apps/storefront/lib/seo/pageTitle.ts
  code: |
    const SITE = 'Parcelwick'

    export function pageTitle(section: string, page: string) {
      return
        [page, section, SITE].filter(Boolean).join(' | ')
    }
- rule: no-unreachable
  path: services/queue/src/worker.ts
  code: |
    import { connect, handle } from "./broker";

    export async function runWorker() {
      const channel = await connect();
      while (true) {
        const job = await channel.next();
        await handle(job);
      }
      await channel.close();
    }
- rule: no-unreachable
  path: services/teams/src/seats/seats.service.ts
  code: |
    import { ForbiddenException, Injectable, Logger } from '@nestjs/common';

    @Injectable()
    export class SeatsService {
      private readonly logger = new Logger(SeatsService.name);

      assertSeatFree(used: number, limit: number): void {
        if (used >= limit) {
          throw new ForbiddenException('No seats left');
          this.logger.warn(`Seat limit of ${limit} reached`);
        }
      }
    }
- rule: testing/focused-test
  path: packages/money/src/format.test.ts
  code: |
    import { expect, it } from "vitest";
    import { formatCents } from "./format";

    it.only("formats whole dollars", () => {
      expect(formatCents(500)).toBe("$5.00");
    });

    it("formats refunds", () => {
      expect(formatCents(-250)).toBe("-$2.50");
    });
- rule: testing/focused-test
  path: apps/storefront/e2e/cart.spec.ts
  code: |
    import { test, expect } from '@playwright/test';

    test.only('a new cart is empty', async ({ page }) => {
      await page.goto('/cart');
      await expect(page.getByText('Your cart is empty')).toBeVisible();
    });
- rule: testing/focused-test
  path: services/gateway/test/health.ts
  code: |
    import request from "supertest";
    import { app } from "../src/app";

    describe.only("GET /health", function () {
      it("answers 200", async function () {
        await request(app).get("/health").expect(200);
      });
    });
- rule: testing/focused-test
  path: apps/fleet/src/app/pipes/distance.pipe.spec.ts
  code: |
    import { DistancePipe } from './distance.pipe';

    fdescribe('DistancePipe', () => {
      it('shows kilometres', () => {
        expect(new DistancePipe().transform(1500)).toBe('1.5 km');
      });
    });
- rule: testing/focused-test
  path: apps/fleet/src/app/routes/route-planner.service.spec.ts
  code: |
    import { TestBed } from '@angular/core/testing';
    import { RoutePlannerService } from './route-planner.service';

    describe('RoutePlannerService', () => {
      fit('starts with no stops', () => {
        expect(TestBed.inject(RoutePlannerService).stops()).toEqual([]);
      });
    });
- rule: testing/focused-test
  path: packages/text/__tests__/slugify.test.ts
  code: |
    import { slugify } from '../src/slugify'

    test.only.each([
      ['Hello World', 'hello-world'],
      ['  Spaced  out ', 'spaced-out'],
    ])('slugifies %s', (input, expected) => {
      expect(slugify(input)).toBe(expected)
    })
- rule: testing/focused-test
  path: apps/admin/cypress/e2e/navigation.cy.ts
  code: |
    describe("navigation", () => {
      context.only("on a phone", () => {
        it("collapses the sidebar", () => {
          cy.viewport("iphone-x");
          cy.visit("/");
          cy.get("[data-cy=sidebar]").should("not.be.visible");
        });
      });
    });
- rule: testing/focused-test
  path: apps/checkout/e2e/address.e2e.ts
  code: |
    import { expect, test } from "./fixtures";

    test.describe.only("address form", () => {
      test("requires a postcode", async ({ page }) => {
        await page.goto("/address");
        await page.getByRole("button", { name: "Continue" }).click();
        await expect(page.getByRole("alert")).toContainText("postcode");
      });
    });
- rule: testing/focused-test
  path: packages/http/test/backoff.test.ts
  code: |
    import assert from 'node:assert/strict';
    import { test } from 'node:test';
    import { backoff } from '../src/backoff.js';

    test('caps the delay', { only: true }, () => {
      assert.equal(backoff(20), 30_000);
    });
- rule: testing/focused-test
  path: packages/ui/src/Badge/Badge.test.tsx
  code: |
    import { render, screen } from "@testing-library/react";
    import { Badge } from "./Badge";

    describe("<Badge />", () => {
      it.only(`caps large counts`, () => {
        render(<Badge count={250} />);
        expect(screen.getByText("99+")).toBeInTheDocument();
      });
    });
- rule: testing/constant-assertion
  path: services/mailer/src/welcome.test.ts
  code: |
    import { expect, it, vi } from "vitest";
    import { sendWelcome } from "./welcome";

    it("sends the welcome email", async () => {
      const send = vi.fn();
      await sendWelcome({ send }, "mira@parcelwick.test");
      expect(true).toBe(true);
    });
- rule: testing/constant-assertion
  path: services/orders/test/tax.spec.ts
  code: |
    import { withTax } from '../src/tax';

    describe('withTax', () => {
      it('adds 20% VAT', () => {
        const total = withTax(1000, 'GB');
        expect(total).toEqual(total);
      });
    });
- rule: testing/constant-assertion
  path: packages/cache/test/evict.test.ts
  code: |
    import assert from "node:assert";
    import test from "node:test";
    import { Lru } from "../src/lru.js";

    test("evicts the oldest entry", () => {
      const cache = new Lru(1);
      cache.set("a", 1);
      cache.set("b", 2);
      assert.ok(true, "oldest entry was evicted");
    });
- rule: testing/constant-assertion
  path: packages/ui/src/Dialog/Dialog.test.tsx
  code: |
    import { render } from '@testing-library/react'
    import { Dialog } from './Dialog'

    test('shows its title when open', () => {
      render(<Dialog open title="Delete project" />)
      expect('Delete project').toBeTruthy()
    })
- rule: testing/constant-assertion
  path: services/queue/test/enqueue.ts
  code: |
    import { expect } from "chai";
    import { Queue } from "../src/queue";

    describe("Queue", () => {
      it("holds one job after enqueue", async () => {
        const queue = new Queue();
        await queue.enqueue({ kind: "resize" });
        expect(1).to.equal(1);
      });
    });
- rule: testing/constant-assertion
  path: apps/storefront/e2e/search.spec.ts
  code: |
    import { expect, test } from '@playwright/test';

    test('search finds matching products', async ({ page }) => {
      await page.goto('/search?q=kettle');
      const results = await page.getByTestId('product-card').all();
      expect(results.length).toBeGreaterThanOrEqual(0);
    });
- rule: testing/constant-assertion
  path: services/auth/test/verify.test.ts
  code: |
    import { verifyToken } from "../src/verify";
    import { expiredToken } from "./fixtures";

    it("rejects an expired token", async () => {
      const result = await verifyToken(expiredToken());
      expect(result.valid === false || true).toBe(true);
    });
- rule: testing/constant-assertion
  path: packages/dates/test/workdays.test.ts
  code: |
    import test from 'ava';
    import { addWorkdays } from '../src/workdays.js';

    test('skips the weekend', (t) => {
      const next = addWorkdays('2025-03-07', 1);
      t.log(next);
      t.is('2025-03-10', '2025-03-10');
    });
- rule: testing/constant-assertion
  path: services/crm/test/merge.test.ts
  code: |
    import { strict as assert } from 'assert';
    import { mergeContacts } from '../src/merge';

    it('keeps the tags of both contacts', () => {
      const merged = mergeContacts({ tags: ['lead'] }, { tags: ['vip'] });
      assert.deepStrictEqual(merged.tags, merged.tags);
    });
- rule: testing/constant-assertion
  path: apps/fleet/src/app/alerts/alert.store.spec.ts
  code: |
    import { AlertStore } from './alert.store';

    describe('AlertStore', () => {
      it('has no unread alerts after markAllRead', () => {
        const store = new AlertStore([{ id: 7, read: false }]);
        store.markAllRead();
        expect(false).toBeFalsy();
      });
    });
