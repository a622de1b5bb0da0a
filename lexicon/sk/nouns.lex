# Irregular nouns.

# Persons
človek	chlap	...S[36]=človeku,človekovi/1	...S5=človeče	...P1=ľudia	...P[24]=ľudí	...P3=ľuďom	...P6=ľuďoch	...P7=ľuďmi
nadčlovek	chlap	...P1=nadľudia	...P[24]=nadľudí	...P3=nadľuďom	...P6=nadľuďoch	...P7=nadľuďmi
pračlovek	chlap	...P1=praľudia	...P[24]=praľudí	...P3=praľuďom	...P6=praľuďoch	...P7=praľuďmi
boh	chlap+ovia	...S[36]=bohu,bohovi/1	...S5=bože
Boh	chlap+singular	...S[36]=Bohu	...S5=Bože
pánboh	chlap+singular	...S[36]=pánubohu,pánbohovi/1
pán	chlap	...S[36]=pánovi,pánu/1	...S5=pane
otec	chlap+drop+ovia	...S5=otče/2
syn	chlap+ovia	...S5=synu/2
brat	chlap+ia	...S5=bratu/2
chlapec	chlap+drop	...S5=chlapče
priateľ	chlap+ia	...S5=priateľu/2
duch	chlap+ovia	...S[36]=duchu,duchovi/1
hosť	chlap+ia+mi	...P[24]=hostí
rodič	chlap+ia
manžel	chlap+ia
muž	chlap	...P1=muži,mužovia/1
kňaz	chlap
blázon	chlap+drop
posol	chlap+drop	...P1=poslovia,posli/1
knieža	dievča
Kristus	chlap+classical+singular	...S[36]=Kristovi,Kristu/1	...S5=Kriste
Ježiš	chlap+singular	...S5=Ježišu
pani	pani
kôň	medveď+shorten	plural=inanimate	...P2=koní
vôl	had+shorten	plural=inanimate
pes	had+drop+personal	plural=inanimate
vlk	had+personal	plural=inanimate
vták	had+personal	plural=inanimate

# Things
deň	stroj+drop	...S6=dni	...P[14]=dni	...P2=dní
týždeň	stroj+drop
rok	dub	...S2=roka,roku/1
peniaz	stroj	...P2=peňazí	...P3=peniazom	...P6=peniazoch	...P7=peniazmi
chlieb	dub+shorten
stôl	dub+shorten
nôž	stroj+shorten
kôš	stroj+shorten
dážď	stroj+shorten
mráz	dub+shorten+gen-u
vietor	dub+drop	main=vetr
chrbát	dub+drop
raz	dub+gen-u	...P2=ráz,razov/1
cieľ	stroj

# Feminine
matka	žena
mať	kosť	main=mater	...S2=matere	...P[14]=matere
dcéra	žena
sestra	žena
ruka	žena
noha	žena
cirkev	kosť+drop	...P3=cirkvám	...P6=cirkvách
krv	kosť
česť	kosť	main=cť
lož	kosť+drop
voš	kosť+drop
ves	kosť+drop
myseľ	dlaň+drop
zem	dlaň	...P3=zemiam	...P6=zemiach
dvere	nožnice	...P3=dverám	...P6=dverách	...P2=dverí,dvier/1	...P7=dverami,dvermi/1
cisárovná	gazdiná
cárovná	gazdiná
gazdiná	gazdiná
kráľovná	gazdiná
kňažná	gazdiná
princezná	gazdiná
stryná	gazdiná
testiná	gazdiná
ujčiná	gazdiná
švagriná	gazdiná
šľachtičná	gazdiná

# Neuter
dieťa	dievča	...P[14]=deti	...P2=detí	...P3=deťom	...P6=deťoch	...P7=deťmi
oko	mesto	...P[14]=oči,oká/1	...P2=očí,ôk/1	...P3=očiam,okám/1	...P6=očiach,okách/1	...P7=očami,okami/1
ucho	mesto	...P[14]=uši,uchá/1	...P2=uší,úch/1	...P3=ušiam,uchám/1	...P6=ušiach,uchách/1	...P7=ušami,uchami/1
nebo	mesto+loc-i	...P[14]=nebesá,nebesia/1	...P2=nebies	...P3=nebesám,nebesiam/1	...P6=nebesách,nebesiach/1	...P7=nebesami
vnútro	mesto+loc-i
bytie	vysvedčenie+negated	verb=byť
vajce	srdce	...P2=vajec
more	srdce+gen-í
oje	srdce+gen-í
pole	srdce+gen-í
srdce	srdce	...P2=sŕdc
slnce	srdce	...P2=sĺnc
prasa	dievča	...P[14]+=prasce/1	...P2+=prasiec/1	...P3+=prascom/1	...P6+=prascoch/1	...P7+=prascami/1
teľa	dievča	...P[14]+=teľce/1	...P2+=teliec/1	...P3+=teľcom/1	...P6+=teľcoch/1	...P7+=teľcami/1
