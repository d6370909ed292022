import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Api } from '../api/types.js';
import { changed, isSame, pick, type Changes, type Draft } from '../forms/draft.js';
import { Select } from '../forms/fields.js';
import { Fold, FormContext } from '../forms/form.js';
import { BLANK } from '../forms/typed.js';
import { unitOptions, usualUnit } from '../forms/units.js';
import { AllAtOnce } from '../installation/all-at-once.js';
import { InstallationForms } from '../installation/forms.js';
import { Schematic } from '../installation/schematic.js';
import { term } from '../language/terms.js';
import { words } from '../language/words.js';
import type { Desk } from '../projects/desk.js';
import { useCalculation } from '../results/calculation.js';
import { firstWishes, questionOf, tabWord } from '../results/questions.js';
import { Results, Summary } from '../results/results.js';
import { Wishes } from '../results/wishes.js';
import { ReportDialog, ShareDialog, shareWord } from '../sharing/dialogs.js';
import { Tabs } from '../ui/tabs.js';
import { solutionWord } from '../ui/worked-solution.js';
import { wishesKey, type Looking } from './outlook.js';

const say = words({
  lineUp: ['Line-up', 'Arranjo'],
  installation: ['Installation', 'Instalação'],
  results: ['Results', 'Resultados'],
  units: ['Units of the results', 'Unidades dos resultados'],
});

const CHOSEN_UNITS = ['flow', 'head', 'power'] as const;

/** The forms, with the results beside them. */
export function Bench({
  desk,
  installation,
  outlook,
  look,
}: Looking & { desk: Desk; installation: Draft }): JSX.Element {
  const { tab, units } = outlook;
  const [dialog, setDialog] = useState<'report' | 'share' | null>(null);

  const pointQuestion = questionOf('point', installation, {}, units);
  const point = useCalculation<Api['OperatingPointResult']>(pointQuestion, { charted: tab === 'point' });
  const running = point.value?.result;

  const key = wishesKey(desk.projectId, tab);
  const wishes = outlook.wishes[key] ?? firstWishes(tab, installation, running);
  const question = questionOf(tab, installation, wishes, units);
  const isWaiting = wishes.flow === BLANK && !outlook.wishes[key] && point.pending;
  const other = useCalculation(tab === 'point' || isWaiting ? null : question);
  const isOfTab = other.value?.question.name === question.name && other.value.question.view === question.view;
  const answer =
    tab === 'point' ? point : { ...other, pending: other.pending || isWaiting, value: isOfTab ? other.value : null };

  const errors = answer.problem?.errors ?? [];
  const wish = (changes: Changes): void =>
    look((old) => ({ ...old, wishes: { ...old.wishes, [key]: changed(old.wishes[key] ?? wishes, changes) } }));
  const isOfThis = !point.problem && isSame(point.value?.question.body.pumps, pointQuestion.body.pumps);
  function openDesign(design: Draft): void {
    desk.openLoose('design', { ...pick(installation, ['npshMargin']), ...design });
    look((old) => ({ ...old, tab: 'point' }));
  }

  return (
    <FormContext.Provider value={{ draft: installation, errors, change: desk.change }}>
      <div class="bench">
        <section class="line-up card" aria-label={say.lineUp}>
          <Schematic draft={installation} result={isOfThis ? (running ?? null) : null} />
          <AllAtOnce />
        </section>
        <section class="results card" aria-label={say.results}>
          <Tabs
            label={say.results}
            tabs={tabWord}
            chosen={tab}
            onChoose={(next) => look((old) => ({ ...old, tab: next }))}
          >
            <FormContext.Provider value={{ draft: wishes, errors, change: wish }}>
              <Wishes key={key} tab={tab} />
            </FormContext.Provider>
            <Results answer={answer} installation={installation} onOpen={openDesign} />
            <Fold title={say.units}>
              <div class="fields">
                {CHOSEN_UNITS.map((kind) => (
                  <Select
                    key={kind}
                    label={term[kind]}
                    options={unitOptions(kind)}
                    value={String(units[kind] ?? usualUnit(kind))}
                    onChange={(unit) => look((old) => ({ ...old, units: { ...old.units, [kind]: unit } }))}
                  />
                ))}
              </div>
            </Fold>
          </Tabs>
          <div class="row actions">
            <button type="button" class="primary" onClick={() => setDialog('report')}>
              {solutionWord.title}
            </button>
            <button type="button" onClick={() => setDialog('share')}>
              {shareWord.title}
            </button>
          </div>
        </section>
        <section key={`${desk.projectId}/${desk.scenario?.id}`} class="forms stack" aria-label={say.installation}>
          <InstallationForms />
        </section>
        <Summary answer={point} />
      </div>
      {dialog === 'report' && <ReportDialog question={question} onClose={() => setDialog(null)} />}
      {dialog === 'share' && (
        <ShareDialog
          question={question}
          shared={{ installation, tab, units, wishes: outlook.wishes[key] }}
          onClose={() => setDialog(null)}
        />
      )}
    </FormContext.Provider>
  );
}
