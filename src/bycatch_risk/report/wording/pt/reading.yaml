encoding: o arquivo foi lido como texto {encoding}.
sheet: foi lida a aba “{sheet}”.
rows_above: o texto acima do cabeçalho foi ignorado (linha {rows}).
unit_row: a linha {rows} foi lida como unidades.
repeated_header: uma repetição do cabeçalho foi ignorada (linha {rows}).
total_rows: um total ou resumo foi ignorado (linha {rows}).
remark_rows: uma nota foi ignorada (linha {rows}).
empty_rows: '{count} {count:linha vazia foi ignorada|linhas vazias foram ignoradas}.'
header: a coluna “{header}” foi lida como {column}.
ignored_columns: 'estas colunas não foram usadas: {columns}.'
where: '{count:foi mantida|foram mantidas} {count} {count:linha|linhas} em que “{column}” é
  “{cell}”.'
words: as palavras em “{column}” foram lidas como maturidade (“{cell}” como {value}).
percent: as porcentagens em “{column}” foram lidas como proporções (“{cell}” como {value}).
thousands: “{column}” tem separadores de milhar (“{cell}” foi lido como {value}).
decimal_comma: “{column}” tem vírgulas decimais (“{cell}” foi lido como {value}).
unit: a unidade de “{column}” foi aplicada (“{cell}” foi lido como {value}).
unknown_animals: os animais com idade ou maturidade em branco foram ignorados (linha {rows}).
cv_from_se: Os CVs foram calculados a partir dos erros padrão.
cv_from_interval: Os CVs foram calculados a partir de limites de confiança de {level}%, considerados
  lognormais.
cv_from_nmin: Os CVs foram calculados a partir de cada estimativa e do seu Nmin.
nmin_alone: um Nmin sem estimativa maior foi lido como contagem mínima.
shared_unit: a coluna “{column}” foi lida na unidade de “{header}”.
where_not: '{count:foi excluída|foram excluídas} {count} {count:linha|linhas} em que “{column}”
  é “{cell}”.'
skipped_rows: a linha {rows} foi ignorada, conforme a configuração.
unused_rows: a linha {rows} não foi usada, porque seu rótulo não corresponde a nenhuma coluna
  conhecida.
unsurveyed: a linha {rows} foi ignorada, porque não contém levantamento (ano {years}).
constant: '{column} recebeu o valor {cell} em {count} {count:linha|linhas}.'
replaced: “{cell}” em “{column}” foi lido como “{new}”.
year_from: “{column}” contém datas ou períodos (“{cell}” foi lido como {value}).
age_class: as classes etárias em “{column}” foram lidas pelo ponto médio (“{cell}” como {value}).
open_class: a classe aberta “{cell}” em “{column}” foi lida como idade {value}.
added_up: '{count} {count:linha foi somada|linhas foram somadas} a outras do mesmo ano ou idade.'
years_across: os anos estão dispostos em colunas.
spread: 'cada uma destas colunas foi lida como {column}: {columns}.'
hidden_rows: a linha {rows} está oculta na planilha, mas foi usada.
hidden_columns: 'estas colunas estão ocultas na planilha, mas foram usadas: {columns}.'
hidden_sheet: a aba “{sheet}” está oculta na planilha, mas foi usada.
unseen_structure: linhas ocultas, células com erro e formatos de porcentagem não podem ser
  detectados neste tipo de planilha.
near_spelling: '{count} {count:linha foi excluída|linhas foram excluídas}, embora “{column}” tenha
  grafia quase igual à das linhas mantidas (“{cell}”).'
blank_in_filter: a linha {rows} foi excluída, porque nela “{column}” está em branco ou contém
  um erro.
pooled: os animais foram agrupados sem distinção de “{column}” ({cell}).
stocks_across: 'estas colunas foram interpretadas como estoques: {columns}.'
cell_remark: os comentários ao lado dos números em “{column}” foram ignorados, como em “{cell}”.
no_effort_rows: a linha {rows} (ano {years}) foi ignorada, porque não tem esforço nem mortes.
  Se houve pesca, sua captura incidental não foi contabilizada.
open_class_mixed: uma classe etária aberta inclui animais imaturos, cujas idades ficam subestimadas.
odd_years: 'estes anos são improváveis ou distantes dos demais: {years}.'
odd_cv: o CV da linha {rows} é incomum ({value}).
odd_abundance: a abundância da linha {rows} ({value}) pode estar em milhares, ou ser uma densidade
  ou um logaritmo.
late_maturity: estes animais atingiriam a maturidade com cerca de {value} {value:ano|anos}, mais
  tarde que qualquer mamífero marinho.
areas_differ: “{column}” difere entre as linhas, mas considerou-se que cada linha abrange toda
  a população.
length_as_age: “{column}” é um comprimento ou uma massa, mas faz o papel da idade, de modo que
  as idades deste relatório não estão em anos.
hauls_by_trip: '{count} {count:linha foi somada|linhas foram somadas} por viagem.'
hauls_alike: nenhuma viagem é identificada, de modo que cada linha conta como uma viagem. As linhas
  idênticas foram somadas ({count} ao todo).
no_empty_hauls: todas as linhas têm alguma morte. Se os lances sem captura incidental foram
  omitidos, a estimativa está muito acima do valor verdadeiro.
counted_source: “{cell}” não tem CV em nenhum ano, e seu valor é tratado como exato.
sources_added: 'estas fontes foram somadas: {cell}.'
shared_error: uma única medida de erro foi aplicada a várias colunas de mortes.
named_strandings: “{cell}” indica que estas mortes são encalhes, e por isso elas são tratadas
  como um mínimo.
zero_count: o levantamento de {year} (linha {row}) tem valor zero e foi excluído. Se nenhum animal
  foi encontrado, a população pode ter diminuído mais do que mostram os outros levantamentos.
fix_unseen_structure: Salve-a como xlsx.
fix_pooled: Escolha um valor com “where”, ou confirme o agrupamento com “ignore”.
fix_stocks_across: 'Confirme com “across: stock”.'
fix_late_maturity: Verifique se as idades não são meses ou comprimentos.
fix_areas_differ: Confirme com “ignore”.
fix_shared_error: Liste uma para cada coluna em “columns”.
fix_named_strandings: Se elas forem todas as mortes, informe sua fonte em “constants”.
fix_question: 'Acrescente à tabela uma destas configurações: {settings}.'
row_numbers: a primeira coluna não tem cabeçalho e foi lida como números de linha.
struck_rows: a linha {rows} está riscada na planilha, mas foi usada.
mixed_values: todas as linhas foram usadas juntas, embora “{column}” possa distinguir espécies
  ou sexos ({cell}).
small_error: os erros em “{column}” são implausivelmente pequenos, com CV de no máximo {value}.
sum_of_others: “{cell}” é igual à soma de {others}, de modo que os mesmos valores podem ter sido
  contados duas vezes.
total_left_out: “{cell}” foi omitido, porque em todos os anos é igual à soma de {others}.
fix_total_left_out: 'Confirme com “where_not”, ou mantenha-o com “confirm: [sum_of_others]”.'
two_spellings: “{cell}” e “{other}” foram contados separadamente, embora nunca ocorram no mesmo
  ano e possam ser duas grafias de um mesmo nome.
fleet_twice: várias linhas dão o mesmo esforço da frota (linha {rows}), de modo que uma frota
  pode ter sido contada duas vezes.
unused_error: as mortes foram tratadas como exatas, embora uma coluna não usada possa ser o seu
  erro ({columns}).
unused_effort: cada linha foi contada como uma unidade de esforço, embora uma coluna não usada
  possa ser o seu esforço ({columns}).
unused_count: cada linha foi contada como um animal, embora uma coluna não usada possa ser um
  número de animais ({columns}).
rival_column: “{header}” foi lida como {column}, embora “{other}” possa ser a coluna certa.
year_as_date: os anos em “{column}” estão formatados como datas (“{cell}” foi lido como {value}).
doubt_open_question: não é certo que {table} tenha sido lido corretamente.
why_open_question: uma tabela de entrada pode ter sido mal lida
todo_open_question: peça ao analista que confirme como a tabela deve ser lida e refaça a avaliação.
fix_open_question: Responda à pergunta sobre essa tabela.
same_year_sum: '{count} linhas foram somadas como blocos de um mesmo levantamento.'
same_year_mean: '{count} linhas foram combinadas por média com outras do mesmo ano.'
multiplied: os valores foram multiplicados por {value} (CV {cv}).
injuries_added: as lesões graves foram somadas às mortes em “{column}”.
injuries_included: supôs-se que “{column}” já inclui as lesões graves.
unused_injuries: uma coluna não usada pode conter lesões graves, que contam como mortes ({columns}).
