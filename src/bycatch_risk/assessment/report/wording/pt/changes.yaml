opening: a avaliação anterior referia-se a {year:year}.
nothing_shared: >-
  as duas avaliações não têm nenhum valor principal nem veredito em comum. Podem ser de estoques
  diferentes.
same_verdicts: os vereditos são os mesmos de antes.
same_figures: os valores principais são os mesmos de antes, dentro do erro de Monte Carlo.
more_verdicts: também {count:mudou|mudaram} mais {count} {count:veredito|vereditos}.
more_figures: também {count:mudou|mudaram} mais {count} {count:valor principal|valores principais}.
rose: '{name} subiu de {before} para {after}.'
fell: '{name} caiu de {before} para {after}.'
verdict: o veredito sobre {question} passou de “{before}” para “{after}”.
verdict_on: Veredito sobre {question}
item: Valor ou veredito
before: Anterior
after: Atual
caption: Valores principais e vereditos, na avaliação anterior e na atual.
figure_bycatch_mean: a mortalidade anual média
figure_total_mean: a mortalidade anual estimada de todas as fontes
figure_limit: '{rule:rule}'
figure_p_exceed: a probabilidade de exceder {rule:rule}
figure_abundance: a abundância
figure_nmin: a estimativa mínima da população (Nmin)
figure_recovery_factor: o fator de recuperação
figure_depletion_p50: a abundância em relação à capacidade de suporte
figure_advised_deaths: a maior mortalidade que cumpre o objetivo de longo prazo
figure_p_goal: a probabilidade de cumprir a meta da análise de viabilidade
figure_r_max_p50: a taxa máxima de crescimento
figure_lambda: a taxa finita de crescimento
figure_afr: a idade de primeira reprodução
rule: '{rule:rule}'
rule_tested: '{rule:rule} como regra de gestão'
category: a categoria de {fishery}
question_strategic: a situação do estoque pela lei dos EUA
question_zero_mortality_goal: a meta de taxa de mortalidade zero pela lei dos EUA
question_present: o objetivo de longo prazo
question_mnpl: o estado da população
question_goal: a meta da análise de viabilidade
question_a3: o critério A3 da UICN
question_mature_a3: o critério A3 da UICN para as fêmeas maduras
verdict_within: provavelmente dentro do limite
verdict_at_risk: pode ser excedido
verdict_exceeded: provavelmente excedido
verdict_undetermined: indeterminado
verdict_yes: estratégico
verdict_no: não estratégico
verdict_met: cumprido
verdict_not_met: não cumprido
verdict_missed: não cumprido
verdict_over: acima do MNPL
verdict_under: abaixo do MNPL
verdict_safe: robusta
verdict_fragile: falha em um teste de viés
verdict_unsafe: falha
verdict_none: não indicado
verdict_exempt: isenta
verdict_export: de exportação
same_tables: As tabelas de entrada contêm os mesmos dados de antes.
table_new: A tabela {file} é nova.
table_gone: A tabela {file} já não é usada.
table_reread: >-
  O arquivo {file} é o mesmo, mas outras configurações ou outra versão o leem de outra forma.
renamed: '{file}, que substitui {before},'
table_altered: A tabela {file} {how}.
years_added: acrescenta dados de {years}
years_removed: retira os dados de {years}
years_revised: revisa os dados de {years}
rows_differ: tem outros dados
same_settings: As configurações são as mesmas de antes.
cases_added: 'Estas análises são novas: {names}.'
cases_removed: 'Estas análises já não são feitas: {names}.'
settings: >-
  Estas configurações diferem, inclusive os valores padrão que decorrem dos dados: {settings}.
setting: '{key} era {before} e agora é {after}'
unset: sem valor
same_release: As duas avaliações usaram a versão {release} do programa, e nenhuma correção influiu.
other_release: A avaliação anterior usou a versão {before} do programa, e esta usa a {after}.
corrections: >-
  As correções feitas desde então podem explicar parte da mudança nos valores principais:
  {corrections}.
no_correction: Nenhuma correção posterior explica uma mudança em um valor principal.
other_checks: >-
  As versões também diferem nas alternativas a que um veredito deve resistir, e ele pode mudar mesmo
  com os mesmos valores.
year_new: A mortalidade de {year:year} é estimada em {after}.
year_revised: A estimativa de {year:year} foi revisada de {before} para {after}.
averaged: A média da mortalidade abrangia {before}, e agora abrange {after}.
no_other_setting: As demais configurações são as mesmas de antes.
on_page_one: >-
  {count} {count:veredito mudou|vereditos mudaram} desde a avaliação anterior, como explica a seção
  de mudanças.
figure_present_p_objective: a probabilidade de atingir o objetivo de longo prazo
