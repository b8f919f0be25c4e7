import { inWords, quote } from '../basics/wording';
import type { Message } from '../basics/message';
import { WORDS } from './words';
import type { TreeContext } from './node-rows';
import type { Branch } from './tree-nodes';

export const ROOT_HEADING: Message = {
  en: 'Node 0: before anything is known.',
  pt: 'Nó 0: antes de se saber qualquer coisa.',
};

export function headingOf({ number, stage, parent, probability, inflow }: Branch): Message {
  const round = (value: number) => Number(value.toPrecision(6));
  const inflows = [...inflow].map(round).join(', ');
  return {
    en: `Node ${number}: stage ${stage + 1}, after node ${parent.number}, probability ${round(probability)}${inflows && `, inflow ${inflows}`}.`,
    pt: `Nó ${number}: estágio ${stage + 1}, depois do nó ${parent.number}, probabilidade ${round(probability)}${inflows && `, afluência ${inflows}`}.`,
  };
}

export function headerOf({ system, method }: TreeContext, nodes: number): Message[] {
  const { risk, source, discount } = system;
  const name = quote(source.name);
  const header: Message[] = [
    inWords((n) => ({
      en: `${name}: the whole scenario tree as one linear program. Method: ${method}. Stages: ${system.stages}. Nodes: ${n(nodes)}.`,
      pt: `${name}: a árvore de cenários inteira em um só programa linear. Método: ${method}. Estágios: ${system.stages}. Nós: ${n(nodes)}.`,
    })),
    {
      en: 'A name that ends in _t2_n3 is for stage 2, and is decided at node 3. A thermal plant goes by its id.',
      pt: 'Um nome terminado em _t2_n3 vale para o estágio 2 e é decidido no nó 3. Uma térmica leva o próprio nome.',
    },
    method === 'hd'
      ? {
          en: 'Every plant, slow or flexible, is dispatched once its stage is known.',
          pt: 'Toda usina, lenta ou flexível, é despachada depois de conhecido o seu estágio.',
        }
      : {
          en: 'A slow plant is decided at an earlier node, so the branches that follow share its variable.',
          pt: 'Uma usina lenta é decidida em um nó anterior, e os ramos seguintes compartilham a sua variável.',
        },
    risk
      ? {
          en: `The objective is the nested risk measure: ${WORDS.en.cost}_t2_n3 is the cost from node 3 on, and each node weighs its branches by their mean and CVaR, with lambda ${risk.lambda} and alpha ${risk.alpha}.`,
          pt: `O objetivo é a medida de risco aninhada: ${WORDS.pt.cost}_t2_n3 é o custo do nó 3 em diante, e cada nó pesa seus ramos pela média e pelo CVaR, com lambda ${risk.lambda} e alfa ${risk.alpha}.`,
        }
      : {
          en: 'The objective is the expected cost of all stages: each price is times the probability of its node.',
          pt: 'O objetivo é o custo esperado de todos os estágios: cada preço vem vezes a probabilidade do seu nó.',
        },
  ];
  const discounted = {
    en: 'Costs are discounted to stage 1.',
    pt: 'Os custos são descontados ao estágio 1.',
  };
  return discount < 1 ? [...header, discounted] : header;
}
