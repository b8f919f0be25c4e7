import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    title: 'Embed in a course page',
    lead: 'Students get this screen alone, in this language. It leaves their saved work as it is.',
    withCase: (name: string, withView: boolean) =>
      `The link holds “${name}” as it is now${withView ? ', and this view of it' : ', but nothing that you played or typed'}.`,
    noKey: 'It shows the exercises to solve, and never the key.',
    withStep: 'The link holds this step; its sliders start afresh.',
    snippet: 'HTML for the page',
    link: 'Link',
    preview: 'See it as a student will',
    local:
      'This studio runs on your computer, out of your students’ reach. Embed from a copy on a web server.',
    tooLarge: 'This case is too large for a link',
    open: 'Open in Headwater',
    refused: 'This link can’t be opened',
    advice: 'Whoever made this page can copy a new link from the screen’s Embed button.',
  },
  pt: {
    title: 'Incorporar à página de um curso',
    lead: 'Os alunos veem só esta tela, neste idioma. O trabalho salvo deles fica como está.',
    withCase: (name, withView) =>
      `O link guarda “${name}” como está agora${withView ? ', e esta vista dele' : ', mas nada do que você jogou ou digitou'}.`,
    noKey: 'Ele mostra os exercícios a resolver, e nunca o gabarito.',
    withStep: 'O link guarda este passo; os controles voltam aos valores iniciais.',
    snippet: 'HTML para a página',
    link: 'Link',
    preview: 'Ver como o aluno verá',
    local:
      'Este estúdio roda no seu computador, fora do alcance dos alunos. Incorpore a partir de uma cópia em um servidor web.',
    tooLarge: 'Este caso é grande demais para um link',
    open: 'Abrir no Headwater',
    refused: 'Não foi possível abrir este link',
    advice: 'Quem fez esta página pode copiar um novo link no botão Incorporar da tela.',
  },
});
