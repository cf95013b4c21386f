// Written by scripts/tables/links.mjs from Unicode's data (see NOTICE). Do not edit.

/** Each stands for its index. These are the commonest in minified code, so they gzip best. */
export const SIGNS = '(),:};=?{.';
export const LETTERS = 'etnrsoiaclufdhpmgbyvxwkjqzSERITCAOLN';

/**
 * Link_Term and Link_Email, as runs of code points. A run starts with a sign for its value,
 * unless that is the value of the run before last. Then comes its length, less one: a number
 * of 36s, unless that is 0, and a letter for the rest.
 */
export const PROPERTY_RUNS =
  '(A?e,e=r?e:e}e=t,ee?eu,t:e=e}e?e)e=z:e)e}e=R{ee.ee(O)c=e,e)c=eeete,e)r=keTe2c;e10m)rfhsieeeg3cet(t)e=n,ee(r)t=e?en(eeeve2u)e3Test4w(e1tet)o1s,e)e=tn(e=1c)eeet,et)en(oSrr)t(uf,en=u,e)en=2t)rs;e2j,ea)tleyte,u)eee(ee=1k(t2Rh1b)t,t=e(te)t1l(t,o)ea(e=Et,ee=usj)eit(s=2n)e3x,tl)ey(eatttweieenrtctttraertestf)leee(tneorttweietetetteesrttnneireeim)e(l=neceneweietestlenenteprtl)t(i=ieneatttweietestctttnssrtestl)eeo(l=teonnernteeetntnnnfrsnnerteoehl)u(s=denekemtceneritenettrtli)c=rea(enekelestceneritsnertlenfdene1penes)e(r=r)is(tl)lo(enebnjeceetineroeeeaoltt)e(f=1wr)e=pel,t(1e=teeesejeeektseeeieltrCe)i,eros=tolueeeee:e}eee=l(eNro;eeeu)eb(eNe)a=eo(ed1e=2t,t)r=2ot1t(eeset1i)e9c(ertieeert1sertAertieeertpe1xert1Ttn)e,a=c)u(n=m)l(o=2htot)e=17ae,e=g(ez:e}e(n=2n,nu(iwcw,t(c=vfdenetfL;t1u,ne)t,ee=t(tlo)lot,rtte=neu(o2gi1is1OlTefrfr)en,t=1r(tsu1arzoun)O=E(t)t=1S(eRtuolo)i=e,r)t(t=h)e1h(p2se,t=lt)enu=cc,n=3a(a)r=1v(n,s=l(n1d,tu(s1itn)a(a=n)e1n(s14Itot1ttotaeeeeeeeTt1gei)eenn(ei)nr(toe)n=dn(t=nei)t(fe=tl,teneeren(tsec,tete=tr:e}e,n)l=el(eseroe=e(t)c:e}e=e)d:e}e=g)1e(u=d)renf(p)t=eretleetooeeeeeemtrssreg1sn(r10m:e}eee)R(t7nwux21i,oi:e}eeeeeeeeeeeee)2i:e}e)T:e}eeeeeeeee)11i:e}eeeeeeeeeeeeeeeeeeeee)1S:e}eee)C:e}e)10h(t3I=6doc(s,n)r=1t(eeset1vie)e(h=jcieieieieieieieieC,h)httt:e}eeeeeee)r,edereleetnt:e}eeeeeee)e(t,t:e}e(E)ze2gf5Ozme,t)t=n:e}eeeeeeeee)t:e}eeeeeee)s=pestsn(e=2htt)tne2k(s1ie2we)m=C1t(ce=mT(e13f=183r1E615g(n)1yc=1l,t7gnE(v1f)rle3ie,s(a)k=ct2Tt2u(reh1y)re(n)lo=1m)t,t(a=1Oa,t=l(oj)nee1de,e=N(u)e=R(n1R)o,nr(e=ur)t=T(e1ychtlt)e,n=k)n2e(jn)e,e=mts(lototocieie1i)ehtt(t3p,et(tlo310ffkr1d234E10ot2O1tifssf)ed(eseeetete2N)A3To6tb1Et1ba(C=l)omt,ettn(o=m)ntjn,n(er)e:e}eeeee)a(erre=eeee(ee=eeeeeeee3b(t)ee,e)o:e}e)t,eeee=l,t)nee=z:e)e}ee=eez:e)e}ee:e}e,e:e}e,e=2b(notototnn)ieilst=fezeyetepthO3ps)nr1cnc=1gz(edne1u1c=e(3wRn1dpe)S(r=C)r(c=Is1isIe,e=N(ra,es(1o4htloNrNr1ra1mu)e=u(epeieteuepeietn1mf8kcwlajoe1oeh1Eotee1aetnetke,e)a=kcT(a)c1f=yets)s=wo(n,e=z(s)e=z(1t1vr)t=tm(t1l=r(etsaeneRtnre)c(io,te(i=R)nRn(C=a)eI(r)s,oe(c=1bn)e,o=w(t)a=y(s)a=b(i,rf)i2a=2e1y1pd1pi)o=1r(alo1tns)ek(a)t5ETe=1oet)e(t=tmoe)t=scw(e1c)le(aA)r,s(w=w,r(1t=x)i(v=kc1L,i(r)v=m(c1j)n,r=e(l)et=qilo1gel)e,n=r(aN)te(c1A,t)t=r,ed)eee,t(e)vu=be1e,s)e=r(1zieeerepel,e(o=1ksloreatttweieteseltttnteoesitinsuleetee1teleeteerea,t(e)ta=tR2n,n)t=l,t(e)e=r(I1O)ee(al4w1btc)e,rnp=o(O1R,t)e=e(ulo)dy=1x)e(o=lovEStprl)t,ne=i(5s1k)e(2E=2t)c(f=atetaeteIettc,e)ee(c=l1Oat1lta)et(S1S)n,tn=e(a2t)e,t=e)n,t(d=2ei)l=e(2da2mA)e(h=loce1cec,n)t(l=l)y(ne,e=I(tweh2eiete1aneetecalooete1eeteoilo1arlot6wk,t(i=ge1sns,t)u=u(2dep)1hde=25w(2I3r,s5S(f8k64c2q)t(d=29E)mw(l110Ls16i190e1w48o15RiTelr,t=2i(eloIts,e(l=1y,n)o=r,e)e(l=le)ie=xsy11N1c)e,t=l(5b1E)k,tt(s=qtq1a2nr1xig1Et)et(uic205iNO2k3id25hh1p214sreiete8cceRntehsi10N64r2Lsdncilt)e=t,e)r(109a6j=ln(n12rokenaAt=1ltkc)3a1j6Il1n=t1jsnoaatiIr4rne(l=n)atteCt(1z)vfvf2pcq3S=2de1Lettetttrefeeeie1RertaeieEereseenie9geq)eqeTeqeTeqeTeqeTeqea(t1h)14a1yr1haehet,re(p=sep2a)R27k=3whi1b1wegtietess1zAe3r1cnhtlre)e(8C=Tg1ws)e12C=1o5O1ir)e5f=Tewat6aieretepe5gt)c=i(1s2rrlr)t21R1C2r1q5h=reSeteeteelereeeeoereeeeeeneteeteeeeeeeeeeteetreierereeelegsneseg1m)t7b1ar2Efptpepe1el4T1yRd1arcitho4l24w,n2q(tgndn6rrfrEr1valo1raItfrthc1n9vahtdn1Leenbednfs4ne2v=le(28x=1186jC121Se160ht207xp17l68b15t41I137is235I1105O314j18231N)2j3v=6j5447v';

/** Link_Bracket, where that is not the code point before. */
export const DISTANT_OPENERS: Record<number, number> = {
  0x3e: 0x3c,
  0x5d: 0x5b,
  0x7d: 0x7b,
  0x298e: 0x298f,
  0x2990: 0x298d,
  0xff3d: 0xff3b,
  0xff5d: 0xff5b,
};
