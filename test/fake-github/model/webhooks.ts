import { createHmac, randomUUID } from 'node:crypto';
import { nextId, now } from './stamps.ts';

export interface WebhookEvent {
  name: string;
  payload: any;
}

export interface Delivery {
  id: number;
  guid: string;
  event: WebhookEvent;
  redelivery: boolean;
  deliveredAt: string;
  /** 0 if nothing answered. */
  status: number;
  milliseconds: number;
}

export class Webhooks {
  readonly deliveries: Delivery[] = [];
  secret = 'dummy secret';
  /** While this is unset, deliveries fail as if the app were down. */
  url?: string;
  private readonly underWay = new Set<Promise<Delivery>>();

  deliver(event: WebhookEvent): Promise<Delivery> {
    return this.track(event, randomUUID(), false);
  }

  redeliver({ event, guid }: Delivery): Promise<Delivery> {
    return this.track(event, guid, true);
  }

  /** Waits for deliveries that are on their way, such as those the app asked for. */
  async settled() {
    await Promise.all(this.underWay);
  }

  private track(event: WebhookEvent, guid: string, redelivery: boolean) {
    if (this.url && !['127.0.0.1', 'localhost', '[::1]'].includes(new URL(this.url).hostname)) {
      throw new Error(`The fake GitHub delivers only to loopback addresses, not to ${this.url}.`);
    }
    const sent = this.send(event, guid, redelivery).finally(() => this.underWay.delete(sent));
    this.underWay.add(sent);
    return sent;
  }

  private async send(event: WebhookEvent, guid: string, redelivery: boolean): Promise<Delivery> {
    const body = JSON.stringify(event.payload);
    const headers = {
      'content-type': 'application/json',
      'user-agent': 'GitHub-Hookshot/fake',
      'x-github-event': event.name,
      'x-github-delivery': guid,
      'x-hub-signature-256': `sha256=${createHmac('sha256', this.secret).update(body).digest('hex')}`,
    };
    const started = performance.now();
    const status = await this.post(headers, body).catch(() => 0);
    const milliseconds = performance.now() - started;
    const delivery = {
      id: nextId(),
      guid,
      event,
      redelivery,
      deliveredAt: now(),
      status,
      milliseconds,
    };
    this.deliveries.push(delivery);
    return delivery;
  }

  private async post(headers: Record<string, string>, body: string) {
    if (!this.url) return 0;
    const signal = AbortSignal.timeout(10_000);
    const response = await fetch(this.url, {
      method: 'POST',
      headers,
      body,
      signal,
      redirect: 'manual',
    });
    await response.arrayBuffer();
    return response.status;
  }
}
